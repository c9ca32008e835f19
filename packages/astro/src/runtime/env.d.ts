declare module 'virtual:explainer/page-modules' {
  type Content = import('astro/runtime/server/index.js').AstroComponentFactory;

  /** How Astro wraps a module whose styles belong only to the pages that show it. */
  interface WithStyles {
    getMod(): Promise<{ default: Content }>;
    collectedLinks: string[];
    collectedStyles: (string | { content: string })[];
  }

  const loaders: Record<string, () => Promise<{ default: Content | WithStyles }>>;
  export default loaders;
}
