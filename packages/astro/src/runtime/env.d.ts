declare module 'virtual:explainer/page-modules' {
  type Content = (props: { data?: object }) => unknown;

  /** How Astro wraps a module whose styles belong only to the pages that show it. */
  interface WithStyles {
    getMod(): Promise<{ default: Content }>;
    collectedLinks: string[];
    collectedStyles: (string | { content: string })[];
  }

  /** By a page's file, or by the component of a plugin's route. */
  export const loaders: Record<string, () => Promise<{ default: Content | WithStyles }>>;
  /** The components of plugins' routes that print the site's frame themselves. */
  export const framed: string[];
}

declare module 'virtual:explainer/client-scripts' {
  const modules: import('@explainer/theme').ClientModule[];
  export default modules;
}
