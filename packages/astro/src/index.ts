export { explainer as default } from './integration.ts';
