// Makes sure that the browser tests have a browser.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './browser.ts';

const run = (command: string) =>
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
const isRootOnDebian = process.getuid?.() === 0 && existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release');

if (!findBrowser()) {
  run(
    isRootOnDebian
      ? 'apt-get update -qq && apt-get install -y -qq chromium fonts-noto-core fonts-noto-cjk'
      : 'playwright install chromium',
  );
}
