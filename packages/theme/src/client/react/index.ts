export { BrowserOnly, Link, Translate } from './components.tsx';
export { type SiteConfig, useGlobalData, useIsBrowser, useLocale, useRoute, useSiteConfig } from './page.ts';

/** Where the code is running. While rendering, ask `useIsBrowser` instead: it agrees with the server's HTML. */
export const ExecutionEnvironment = { canUseDOM: typeof document !== 'undefined' } as const;
