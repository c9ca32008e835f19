export { buildApp } from './build/build-app.ts';
export { startDevServer } from './dev/start.ts';
export { Site } from './site.ts';
