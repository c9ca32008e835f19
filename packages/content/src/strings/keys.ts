import type { ui } from '@explainer/i18n';

export type BuiltInString = keyof typeof ui.en;
