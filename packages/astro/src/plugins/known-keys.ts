import { didYouMean } from '@explainer/logger/internal';

/** What plugins for Docusaurus have that Explainer's do not, with what to write in its place. */
export const IN_PLACE_OF = new Map([
  ['configureWebpack', 'Sites are bundled by Vite: use configureVite().'],
  ['configurePostCss', 'Return { css: { postcss } } from configureVite().'],
  ['extendCli', 'List the commands in "commands".'],
  ['allContentLoaded', 'Use contentLoaded(), or postBuild() for the routes of the whole app.'],
  ['modules', 'Give the data itself in "props".'],
  ['routes', 'Call addRoute() once for each page.'],
  ['remarkPlugins', 'Markdown is read by Sätteri: give its plugins as "mdastPlugins".'],
  ['rehypePlugins', 'Markdown is read by Sätteri: give its plugins as "hastPlugins".'],
]);

/** Throws for a key of a hook's result or an action's input that would have no effect. */
export function checkKeys(given: object, known: readonly string[]): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  if (typeof given !== 'object' || Array.isArray(given)) throw new Error(`Give an object: { ${known.join(', ')} }.`);
  const hint = IN_PLACE_OF.get(unknown) ?? didYouMean(unknown, known) ?? `The keys are: ${known.join(', ')}.`;
  throw new Error(`The key "${unknown}" is not known. ${hint}`);
}
