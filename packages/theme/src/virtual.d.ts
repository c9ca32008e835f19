// Modules that the Astro integration makes for each site.

declare module 'virtual:explainer/client-modules' {
  /** Loads the site's client scripts. There is none on a site without them. */
  const Loader: ((props: object) => unknown) | undefined;
  export default Loader;
}

declare module 'virtual:explainer/site-data' {
  /** By language tag. */
  export const configs: Record<string, import('./client/react/page.ts').SiteConfig>;
  export const locales: import('@explainer/i18n/internal').Locale[];
  /** By language tag, then by plugin. */
  export const globalData: Record<string, Record<string, unknown> | undefined>;
}
