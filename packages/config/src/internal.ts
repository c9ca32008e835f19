export { APPS, type App, type LocalMode, localUrls } from './apps.ts';
export { describeIssues } from './issues.ts';
export { CONFIG_FILE, findSiteRoot, loadConfig } from './load.ts';
export { type Config, type LocaleConfig, resolveConfig, type ThemeConfig } from './resolve.ts';
export type { NavGroup, NavItem, NavLink, UserConfig } from './schema.ts';
