export { chooseLocale, detectVisitorLocale, followChoice, renewLocale } from './choice.ts';
export { readCookie, writeSharedCookie } from './shared-cookie.ts';
