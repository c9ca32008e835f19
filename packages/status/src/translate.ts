import type { TranslationFile } from '@explainer/config';
import { closestLanguage } from './languages.ts';
import type { Component, Incident, Maintenance, Section, StatusContent, Wording } from './model.ts';

/** The texts of `components.yaml`, as `i18n/<locale>/status/components.json`. */
export function componentsFile(components: readonly Component[]): TranslationFile {
  const content: TranslationFile['content'] = {};
  for (const { id, name, description, group } of components) {
    content[`${id}.name`] = { message: name, description: 'The name of a component on the status page' };
    if (description) content[`${id}.description`] = { message: description, description: `What ${name} is` };
    if (group) content[`group.${group}`] = { message: group, description: 'The heading of a group of components' };
  }
  return { path: 'components', content };
}

/** Updates with the newest first, then the other sections as they were written. */
const inOrder = (sections: readonly Section[]) => sections.toSorted((a, b) => (b.time ?? 0) - (a.time ?? 0));

/** The best wording along `chain`, or else the original. An update that a translation lacks is kept from the original. */
function pickWording(original: Wording, translations: readonly Wording[], chain: readonly string[]): Wording {
  const wordings = [original, ...translations];
  const languages = wordings.map(({ lang }) => lang);
  const best = chain.map((tag) => closestLanguage(tag, languages)).find(Boolean);
  const chosen = wordings.find(({ lang }) => lang === best) ?? original;
  const minuteOf = ({ time }: Section) => time && Math.floor(time / 60_000);
  const translated = new Set(chosen.sections.map(minuteOf));
  const hasBody = chosen.intro !== '' || chosen.sections.length > 0;
  const intro = hasBody || !original.intro ? [] : [{ label: '', html: original.intro, lang: original.lang }];
  const missing = original.sections.filter(
    (section) => !hasBody || (section.time && !translated.has(minuteOf(section))),
  );
  return { ...chosen, sections: inOrder([...intro, ...chosen.sections, ...missing]) };
}

export function translateStatus(content: StatusContent, files: readonly TranslationFile[], chain: readonly string[]) {
  const text = (key: string) => files[0]?.content[key]?.message;
  const translated = <T extends Incident | Maintenance>(notice: T): T => ({
    ...notice,
    wording: pickWording(notice.wording, notice.translations, chain),
    translations: [],
  });
  return {
    now: content.now,
    incidents: content.incidents.map(translated),
    maintenance: content.maintenance.map(translated),
    components: content.components.map((component) => ({
      ...component,
      name: text(`${component.id}.name`) ?? component.name,
      description: text(`${component.id}.description`) ?? component.description,
      group: text(`group.${component.group}`) ?? component.group,
    })),
  };
}
