import { posix } from 'node:path';
import { IN_CONTEXT } from '../../rewrite/damage.ts';
import type { OldPage, Root } from '../../site.ts';
import type { SourceFolder } from '../../source/folder.ts';
import { guessLocale, localeOfFolder } from '../../source/locales.ts';
import { readPages } from '../../source/page-file.ts';
import { PAGE_FILE, resolvePath } from '../../source/paths.ts';
import { SCRIPT_EXTENSIONS, Scripts } from '../../source/scripts.ts';
import { asList, asRecord, asText, type Data, dig } from '../../source/values.ts';

/** Whether most of a body's prose is placeholders. */
function isPseudoTranslation(body: string): boolean {
  if (!IN_CONTEXT.test(body)) return false;
  const lines =
    body.replace(/^[ \t]*(`{3,})[\s\S]*?^[ \t]*\1/gm, '').match(/^[ \t]*(?!import )[^\s<:].*\p{L}.*/gmu) ?? [];
  return lines.filter((line) => IN_CONTEXT.test(line)).length * 2 > lines.length;
}

export const configFileOf = (source: SourceFolder, folder: string): string | undefined =>
  source.findFile(`${folder}/docusaurus.config`, SCRIPT_EXTENSIONS);

/** A Docusaurus site's config and locales, which its docs, blog and pages share. */
export class Setup {
  readonly source: SourceFolder;
  readonly folder: string;
  readonly scripts: Scripts;
  readonly config: Data;
  readonly hasConfig: boolean;
  /** Where the docs are, unless the config says otherwise. */
  readonly docsFolder: string;
  readonly defaultLocale: string;
  /** Each locale's folder in `i18n/`, and the start of its URLs. */
  readonly locales: (Root & { prefix: string })[];

  constructor(source: SourceFolder, folder: string, locale: string | undefined) {
    const file = configFileOf(source, folder);
    this.source = source;
    this.folder = folder;
    this.scripts = new Scripts(source, folder);
    this.config = file ? asRecord(this.scripts.read(file)) : {};
    this.hasConfig = Boolean(this.config.presets ?? this.config.plugins);
    if (file && !this.hasConfig)
      source.note('skipped', file, 'It is computed by code, which is not run. The default settings were assumed.');
    const places = [`${folder}/docs`, `${posix.dirname(folder)}/docs`];
    const isBare = !file && !source.folders(folder).some((name) => /^(blog|i18n|versioned_docs)$/.test(name));
    this.docsFolder =
      (this.hasConfig ? undefined : places.find((place) => source.isFolder(place))) ??
      (isBare ? folder : `${folder}/docs`);
    const settings = asRecord(dig(this.config, 'i18n.localeConfigs'));
    const localeOf = (name: string) => localeOfFolder(name, asText(dig(settings[name], 'htmlLang')));
    const named =
      locale ??
      asText(dig(this.config, 'i18n.defaultLocale')) ??
      /defaultLocale\W+([\w-]+)['"]/.exec(source.text(file ?? '') ?? '')?.[1];
    const samples = source.list(this.docsFolder).filter((path) => PAGE_FILE.test(path));
    const guess = () =>
      guessLocale(
        source,
        samples.map((path) => `${this.docsFolder}/${path}`),
      );
    this.defaultLocale = localeOf(named ?? guess()) ?? 'en';
    const i18n = resolvePath(folder, asText(dig(this.config, 'i18n.path')) ?? 'i18n');
    this.locales = source.folders(i18n).flatMap((path) => {
      const name = Object.keys(settings).find((key) => dig(settings[key], 'path') === path) ?? path;
      const own = localeOf(name);
      if (!own) source.note('skipped', `${i18n}/${path}`, 'Its name is not a language tag.');
      return own
        ? { locale: own, folder: `${i18n}/${path}`, prefix: own === this.defaultLocale ? '' : `/${name}` }
        : [];
    });
  }

  /** The options of each instance of a plugin, such as `docs` or `client-redirects`. The preset's come first. */
  instancesOf(plugin: string): Data[] {
    const pairs = (list: unknown) => (Array.isArray(list) ? list : []).map(asList);
    const preset = pairs(this.config.presets)
      .map(([, options]) => asRecord(options))
      .find((options) => plugin in options)?.[plugin];
    const isCore = /^(docs|blog|pages)$/.test(plugin);
    const own = pairs(this.config.plugins)
      .filter(([name]) => asText(name)?.endsWith(isCore ? `content-${plugin}` : plugin))
      .map(([, options]) => asRecord(options));
    const hasDefault = isCore && preset !== false && own.every(({ id }) => id && id !== 'default');
    return [...(hasDefault ? [asRecord(preset)] : []), ...own];
  }

  /** The default locale's folder, then the folder at `path` in each locale's. */
  rootsOf(own: string, path: string): Root[] {
    this.source.admitSibling(own);
    return [
      { locale: this.defaultLocale, folder: own },
      ...this.locales.map(({ locale, folder }) => ({ locale, folder: `${folder}/${path}` })),
    ];
  }

  /** The pages below some roots, without the translations that would hide their source and say nothing. */
  pagesIn(roots: readonly Root[], keeps: (path: string) => boolean): OldPage[] {
    return readPages(this.source, roots, keeps).filter(({ locale, file, front, body, role }) => {
      const isEmpty = !body.trim() && front.entries.length === 0 && !role;
      const hasNoWords = locale !== this.defaultLocale && (isEmpty || isPseudoTranslation(body));
      if (hasNoWords)
        this.source.note('skipped', file, isEmpty ? 'This translation is empty.' : "It holds Crowdin's placeholders.");
      return !hasNoWords;
    });
  }

  /** The start of a locale's URLs, with the parts that follow it. */
  baseOf(locale: string, ...parts: (string | undefined)[]): string {
    const prefix = this.locales.find((own) => own.locale === locale)?.prefix;
    return `/${[prefix, ...parts].join('/')}/`.replace(/\/+/g, '/').slice(0, -1);
  }

  /** A file of Chrome i18n JSON in a locale's folder, as its messages by key. */
  messagesOf(locale: string, path: string): Map<string, string> {
    const folder = this.locales.find((own) => own.locale === locale)?.folder;
    const entries = Object.entries(asRecord(folder && this.source.data(`${folder}/${path}`)));
    return new Map(
      entries.flatMap(([key, entry]) => {
        const message = asText(dig(entry, 'message'));
        return message?.trim() && !IN_CONTEXT.test(message) ? [[key, message]] : [];
      }),
    );
  }
}
