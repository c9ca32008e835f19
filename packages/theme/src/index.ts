export type { PageContext } from './context.ts';
