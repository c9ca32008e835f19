export { type LocaleOption, LocaleSwitcher, type LocaleSwitcherProps } from './client/LocaleSwitcher.tsx';
