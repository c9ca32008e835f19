import { type Manifest, withVersions } from './workspace.ts';

const compiled = (source: string) => ({
  types: source.replace(/\.tsx?$/, '.d.ts'),
  default: source.replace(/\.tsx?$/, '.js'),
});

/** Packages name each other's files by their endings in the source, so a pattern maps those too. */
function publishedExport([path, source]: [string, string]): [string, unknown][] {
  if (path.endsWith('*'))
    return [
      [`${path}.ts`, compiled(`${source}.ts`)],
      [path, source],
    ];
  return [[path, /\.tsx?$/.test(source) ? compiled(source) : source]];
}

export function publishedManifest({ devDependencies: _, dependencies, exports = {}, ...rest }: Manifest): object {
  return {
    ...rest,
    exports: Object.fromEntries(Object.entries(exports).flatMap(publishedExport)),
    dependencies: withVersions(dependencies),
  };
}
