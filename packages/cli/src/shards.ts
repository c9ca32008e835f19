import type { App } from '@explainer/config/internal';
import { parseApp } from './arguments.ts';
import { appsOf } from './workspace.ts';

export const SHARD_ARGS = {
  app: { type: 'string', description: 'Only this app: website, docs or blog' },
  locale: { type: 'string', description: "Only this locale's pages, with the files that all locales share" },
  version: { type: 'string', description: 'Only this version of the docs' },
} as const;

export function appsFor(root: string, { app, version }: { app?: string; version?: string }): App[] {
  if (app !== undefined) return [parseApp(app)];
  return version === undefined ? appsOf(root) : ['docs'];
}
