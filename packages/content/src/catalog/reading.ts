import type { Config } from '@explainer/config/internal';
import type { Problem } from '@explainer/logger/internal';
import type { SourceReader } from './source.ts';

/** What every step of reading a catalog needs. Faults are added to `problems`, so that all are shown together. */
export interface Reading {
  root: string;
  config: Config;
  sources: SourceReader;
  problems: Problem[];
  /** Whether drafts and future posts are kept, as in dev. */
  preview: boolean;
  now: Date;
}
