packages:
  - apps/*
  - packages/*

allowBuilds:
  node: true
  pnpm: true
  sharp: true

catalog:
  "@astrojs/react": ^7.1.9
  astro: ~7.5.1
  react: ^19.3.1
  react-dom: ^19.3.1
  zod: ^4.6.7
