import { join } from 'node:path';
import { type App, type Config, loadConfig, type ThemeConfig } from '@explainer/config/internal';
import { type AppContent, loadAppContent, type Route, SourceReader, translateTheme } from '@explainer/content/internal';
import type { Problem } from '@explainer/logger/internal';
import type { PageContext } from '@explainer/theme';
import { MDX_COMPONENTS } from '@explainer/theme/internal/names.ts';
import { createPageContext } from './page-context.ts';
import { bundleScripts, type Scripts } from './scripts.ts';
import { ThemeStack } from './theme-stack.ts';

export interface SiteOptions {
  root: string;
  app: App;
  /** Keeps drafts and future posts, as the dev server does. */
  preview?: boolean;
}

interface Setup extends SiteOptions {
  config: Config;
  configProblems: Problem[];
  sources: SourceReader;
  theme: ThemeStack;
}

function loadContent({ theme, ...options }: Setup): Promise<AppContent> {
  // An overridden list of components may hold any name.
  return loadAppContent({ ...options, components: theme.isOverridden('MDXComponents') ? undefined : MDX_COMPONENTS });
}

/** One app of a site, ready to render. In dev its content is replaced as files change. */
export class Site {
  content: AppContent;
  readonly scripts: Scripts;
  readonly #setup: Setup;

  private constructor(setup: Setup, content: AppContent, scripts: Scripts) {
    this.#setup = setup;
    this.content = content;
    this.scripts = scripts;
  }

  /** Faults in the site's files do not throw: they are in `problems`. */
  static async open(options: SiteOptions): Promise<Site> {
    const { root, app } = options;
    const { config, problems } = await loadConfig(root);
    const setup = {
      ...options,
      config,
      configProblems: problems,
      sources: new SourceReader(root),
      theme: new ThemeStack(root, app),
    };
    const [scripts, content] = await Promise.all([bundleScripts(), loadContent(setup)]);
    return new Site(setup, content, scripts);
  }

  get theme(): ThemeStack {
    return this.#setup.theme;
  }

  get appFolder(): string {
    return join(this.#setup.root, 'apps', this.#setup.app);
  }

  get cacheFolder(): string {
    return join(this.appFolder, 'node_modules', '.cache', 'explainer');
  }

  get problems(): Problem[] {
    return [...this.#setup.configProblems, ...this.content.problems];
  }

  /** Reads the files that changed, and plans again. */
  async reload(): Promise<void> {
    this.content = await loadContent(this.#setup);
  }

  /** Another app's content, such as the blog's for the website. Its faults are that app's to report. */
  contentOf(app: App): Promise<AppContent> {
    return loadContent({ ...this.#setup, app });
  }

  /** What a request shows: a planned page, one of the app's own, or the 404 page of the locale in its URL. */
  routeFor(pathname: string, isOwnPage: boolean): Route {
    const { urls, links, plan } = this.content;
    const path = urls.pathOf(pathname);
    // With `trailingSlash: false`, Astro asks for a page by its file's name.
    const bare = path.replace(/(\/index)?\.html$/, '') || '/';
    if (isOwnPage) return plan.ownRoute(bare);
    const candidates = [path, bare, `/${path.split('/')[1]}/404.html`, '/404.html'];
    return candidates.map((candidate) => links.routeAt(candidate)).find(Boolean) ?? plan.ownRoute(bare);
  }

  /** The config's title, links and labels in one locale. */
  themeOf(tag: string): ThemeConfig {
    return translateTheme(this.content.config, this.content.tables.get(tag) ?? {});
  }

  pageContext(route: Route): PageContext {
    return createPageContext(this, route);
  }
}
