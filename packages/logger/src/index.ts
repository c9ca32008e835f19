export { logger as default } from './logger.ts';
