export { logger as default } from './logger.ts';
export { InputError, type Problem } from './problems.ts';
