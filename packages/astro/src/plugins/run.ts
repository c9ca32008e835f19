import type { HtmlTag, TranslationFile } from '@explainer/config';
import type { ThemeConfig } from '@explainer/config/internal';
import type { AppReading, Extension } from '@explainer/content/internal';
import { collecting, problemsOf } from '@explainer/content/internal/files/faults.ts';
import type { MessageValues } from '@explainer/i18n';
import { compileMessage, formatMessage, type Locale, type StringSource } from '@explainer/i18n/internal';
import type { Problem } from '@explainer/logger';
import type { InjectedHtml } from '@explainer/theme/internal/context.ts';
import { headTagHtml } from '@explainer/theme/internal/markup/head-tags.ts';
import { type ActionScope, createActions, type Gathered, pathIn } from './actions.ts';
import type { BuiltInPlugin } from './built-in.ts';
import type { PluginInstance } from './instance.ts';
import { strictJson } from './json.ts';
import { sourceFilesOf, translateFiles } from './translation-files.ts';

const tagsHtml = (tags: HtmlTag | HtmlTag[] = []) =>
  [tags].flat().reduce<string>((html, tag) => {
    if (typeof tag === 'string') return html + tag;
    if (!/^[a-z][\w-]*$/.test(tag.tag ?? '')) throw new Error('A tag must be HTML, or { tag, attrs, content }.');
    return html + headTagHtml(tag);
  }, '');

function checkMessages(messages: Record<string, string>): Record<string, string> {
  for (const [key, text] of Object.entries(messages)) {
    try {
      compileMessage(text.trim(), 'en');
    } catch {
      throw new Error(`The message "${key}" is not valid ICU text.`);
    }
  }
  return messages;
}

/** One run of the content hooks for one app, and all that they gave. A plugin that fails is a problem, not a throw. */
export class PluginRun implements Extension, Gathered {
  readonly pages: Gathered['pages'] = [];
  readonly files: Gathered['files'] = new Map();
  readonly globalData: Gathered['globalData'] = {};
  /** What each plugin's `loadContent` returned. */
  readonly contents = new Map<PluginInstance, unknown>();
  readonly injected = new Map<string, InjectedHtml>();
  /** The sources that plugins add to the Content-Security-Policy, by directive. */
  readonly policy: Record<string, string[]> = {};
  readonly #instances: readonly PluginInstance[];
  readonly #findComponent: ActionScope['findComponent'];
  readonly #sourceFiles = new Map<PluginInstance, TranslationFile[]>();
  readonly #failed = new Set<PluginInstance>();
  readonly problems: Problem[] = [];

  constructor(instances: readonly PluginInstance[], findComponent: ActionScope['findComponent']) {
    this.#instances = instances;
    this.#findComponent = findComponent;
  }

  async defaultStrings(locales: readonly Locale[]): Promise<StringSource> {
    await this.#each(async (instance) => {
      const content = await instance.call('loadContent', undefined);
      this.contents.set(instance, content);
      this.#sourceFiles.set(instance, await sourceFilesOf(instance, content));
      await instance.call('getContentSecurityPolicy', { content }, (added) => {
        for (const [name, sources] of Object.entries(added))
          this.policy[name] = [...(this.policy[name] ?? []), ...sources];
      });
    });
    const strings: Record<string, Record<string, string>> = {};
    // English ends every chain of strings, so it is asked for even on a site without it.
    for (const locale of new Set([...locales.map(({ tag }) => tag), 'en'])) {
      await this.#each(async (instance) => {
        const messages = await instance.call('getDefaultCodeTranslationMessages', { locale }, checkMessages);
        if (messages) strings[locale] = { ...strings[locale], ...messages };
      });
    }
    return strings;
  }

  async extend(reading: AppReading) {
    await this.#each(async (instance) => {
      const plugin: BuiltInPlugin = instance.plugin;
      if (plugin.readApp) this.contents.set(instance, await plugin.readApp(reading));
    });
    const themes = new Map<string, ThemeConfig>();
    for (const locale of reading.locales) {
      const { title, description, navbar, footer, social, announcement } = reading.config;
      themes.set(locale.tag, structuredClone({ title, description, navbar, footer, social, announcement }));
      await this.#each((instance) => this.#runLocale(reading, instance, locale, themes));
    }
    return { themes, pages: this.pages, paths: [...this.files.keys()] };
  }

  async #runLocale(reading: AppReading, instance: PluginInstance, locale: Locale, themes: Map<string, ThemeConfig>) {
    const { root, config, strings, tables, urls } = reading;
    const { tag } = locale;
    const t = (key: string, values?: MessageValues) => formatMessage(tables.get(tag)?.[key] ?? key, values);
    const sourceFiles = this.#sourceFiles.get(instance) ?? [];
    const translationFiles =
      collecting(this.problems, () =>
        translateFiles({ root, config, folders: strings.locales }, instance, sourceFiles, tag),
      ) ?? sourceFiles;

    const loaded = this.contents.get(instance);
    const content =
      (await instance.call('translateContent', { content: loaded, translationFiles, locale: tag })) ?? loaded;
    const themeConfig = themes.get(tag) ?? config;
    await instance.call('translateThemeConfig', { themeConfig, translationFiles, locale: tag, t }, (translated) =>
      themes.set(tag, { ...themeConfig, ...JSON.parse(strictJson(translated, 'themeConfig')) }),
    );

    const actions = createActions({ reading, instance, locale, findComponent: this.#findComponent }, this);
    const urlOf = (path: string) => {
      const place = urls.place(locale, pathIn(path));
      return /\.[a-z]\w*$/.test(path) ? urls.originOf(locale) + urls.fileHref(place.path) : place.url;
    };
    await instance.call('contentLoaded', { content, locale: tag, actions, t, urlOf });
    await instance.call('injectHtmlTags', { content, locale: tag }, ({ headTags, preBodyTags, postBodyTags }) => {
      const { head = '', preBody = '', postBody = '' } = this.injected.get(tag) ?? {};
      this.injected.set(tag, {
        head: head + tagsHtml(headTags),
        preBody: preBody + tagsHtml(preBodyTags),
        postBody: postBody + tagsHtml(postBodyTags),
      });
    });
  }

  /** After its first fault a plugin is left out, so that one cause is not reported for every locale. */
  async #each(step: (instance: PluginInstance) => Promise<void>): Promise<void> {
    for (const instance of this.#instances.filter((known) => !this.#failed.has(known))) {
      await step(instance).catch((error) => {
        this.problems.push(...problemsOf(error));
        this.#failed.add(instance);
      });
    }
  }
}
