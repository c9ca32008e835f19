// Makes sure that the browser tests have a browser.
import { execSync } from 'node:child_process';
import { findBrowser } from './browser.ts';
import { installPackages, isRootOnDebian } from './debian.ts';

if (!findBrowser()) {
  if (isRootOnDebian) installPackages('chromium', 'fonts-noto-core', 'fonts-noto-cjk');
  else execSync('playwright install chromium', { stdio: 'inherit' });
}
