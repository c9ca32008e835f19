export const APPS = ['website', 'docs', 'blog'] as const;

export type App = (typeof APPS)[number];

/** How the three apps are laid out on the developer's own machine. */
export interface LocalMode {
  port: number;
  oneHost: boolean;
}

/** Where a site goes for one run, whatever its config says: this machine, or one address. */
export type Relocation = LocalMode | { url: string };

/** The website at `url`, with the docs and the blog below it. */
export const urlsBelow = (url: string): Record<App, string> => ({
  website: url,
  docs: `${url}/docs`,
  blog: `${url}/blog`,
});

export function localUrls({ port, oneHost }: LocalMode): Record<App, string> {
  if (oneHost) return urlsBelow(`http://localhost:${port}`);
  const at = (subdomain: string) => `http://${subdomain}explainer.localhost:${port}`;
  return { website: at(''), docs: at('docs.'), blog: at('blog.') };
}
