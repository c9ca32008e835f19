import { defineConfig } from '@explainer/config';

export default defineConfig({
  title: 'Explainer',
  description: 'Docs, a blog and a website for one product, in every language.',
  logo: '/logo.svg',
  image: '/social.png',
  plugins: ['@explainer/status'],
  footer: {
    links: [
      {
        label: 'nav.docs',
        items: [
          { label: 'Getting started', href: 'docs:/explainer/getting-started' },
          { label: 'Installation', href: 'docs:/explainer/guides/installation' },
          { label: 'Configuration', href: 'docs:/explainer/reference/config' },
        ],
      },
      {
        label: 'Project',
        items: [
          { label: 'nav.blog', href: 'blog:/' },
          { label: 'About', href: 'website:/about' },
        ],
      },
    ],
    copyright: 'Released under the MIT License.',
  },
});
