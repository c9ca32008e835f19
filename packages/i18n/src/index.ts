export { type DetectionInput, detectLocale } from './detect.ts';
export { languageName } from './locale.ts';
export type { MessageValues } from './messages/format.ts';
export { type SiteStrings, type Translate, type UiKey, useTranslations } from './translations.ts';
export { defaultLang, ui } from './ui.ts';
