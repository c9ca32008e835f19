import type { Plugin, PluginContext } from '@explainer/config';
import { statusCommand } from './commands/status.ts';
import { readStatus, STATUS_FOLDER } from './files/read.ts';
import { withFooterLink } from './footer-link.ts';
import { messagesOf } from './messages.ts';
import type { StatusContent } from './model.ts';
import { FEED_PATH, statusFeed } from './outputs/feed.ts';
import { statusJson } from './outputs/status-json.ts';
import { incidentPath, noticeView, overview } from './outputs/views.ts';
import { componentsFile, translateStatus } from './translate.ts';

const page = (name: string) => new URL(`./components/${name}.astro`, import.meta.url);

/** The status page, on the website. The docs and the blog get only its link, and read none of its files. */
export default function statusPlugin(context: PluginContext): Plugin<StatusContent | undefined> {
  const isMounted = (context.app ?? 'website') === 'website';
  const siteTitles = new Map<string, string>();
  return {
    name: 'status',
    app: 'website',
    commands: { status: statusCommand(context) },
    getPathsToWatch: () => (isMounted ? [`@site/${STATUS_FOLDER}`] : []),
    loadContent: () => (isMounted ? readStatus(context) : undefined),
    getTranslationFiles: ({ content }) => (content ? [componentsFile(content.components)] : []),

    getDefaultCodeTranslationMessages({ locale }) {
      const messages = messagesOf(locale);
      return isMounted ? messages : messages && { 'status.title': messages['status.title'] };
    },

    getContentSecurityPolicy({ content }) {
      const origins = content?.components.flatMap(({ health }) => (health ? new URL(health.endpoint).origin : []));
      return { 'connect-src': [...new Set(origins)] };
    },

    translateContent: ({ content, translationFiles, locale }) =>
      content && translateStatus(content, translationFiles, context.fallbacksOf(locale)),

    translateThemeConfig({ themeConfig, locale, t }) {
      siteTitles.set(locale, themeConfig.title);
      return withFooterLink(themeConfig, t('status.title'));
    },

    async contentLoaded({ content, locale, actions, t, urlOf }) {
      if (!content) return;
      const feed = { title: `${siteTitles.get(locale)} · ${t('status.title')}`, href: urlOf(FEED_PATH) };
      actions.addRoute({
        path: '/status',
        component: page('StatusPage'),
        title: t('status.title'),
        description: t('status.description'),
        props: { feed, overview: overview(content) },
      });
      for (const incident of content.incidents) {
        actions.addRoute({
          path: incidentPath(incident.id),
          component: page('IncidentPage'),
          title: incident.wording.title,
          description: t('status.description'),
          contentLocale: incident.wording.lang,
          props: { feed, incident: noticeView(incident, content) },
        });
      }
      actions.addFile({ path: '/status.json', content: statusJson(content, urlOf) });
      actions.addFile({ path: FEED_PATH, content: await statusFeed(content, { title: feed.title, locale, t, urlOf }) });
    },
  };
}
