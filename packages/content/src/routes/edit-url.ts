import type { Config } from '@explainer/config/internal';

const encode = (path: string) => path.split('/').map(encodeURIComponent).join('/');

/** Where a file is edited. A locale's own `editUrl` wins, so translators can be sent to another service. */
export function editUrlOf(config: Config, tag: string, file: string, sourceFile = file): string | undefined {
  const template = config.i18n.locales.find(({ code }) => code === tag)?.editUrl ?? config.editUrl;
  if (!template) return undefined;
  const values: Record<string, string> = { path: encode(file), sourcePath: encode(sourceFile), locale: tag };
  const filled = template.replace(/\{(path|sourcePath|locale)\}/g, (_, name: string) => values[name] ?? '');
  return filled === template ? `${template.replace(/\/$/, '')}/${values.path}` : filled;
}
