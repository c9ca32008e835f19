export const APPS = ['website', 'docs', 'blog'] as const;

export type App = (typeof APPS)[number];

/** How the three apps are laid out on the developer's own machine. */
export interface LocalMode {
  port: number;
  oneHost: boolean;
}

export function localUrls({ port, oneHost }: LocalMode): Record<App, string> {
  const website = `http://${oneHost ? '' : 'explainer.'}localhost:${port}`;
  const urlOf = (app: App) => (oneHost ? `${website}/${app}` : `http://${app}.explainer.localhost:${port}`);
  return { website, docs: urlOf('docs'), blog: urlOf('blog') };
}
