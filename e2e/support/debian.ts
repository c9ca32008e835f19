import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export const isRootOnDebian =
  process.getuid?.() === 0 && existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release');

export function installPackages(...names: string[]): void {
  execSync(`apt-get update -qq && apt-get install -y -qq ${names.join(' ')}`, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}
