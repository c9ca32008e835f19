// Installs the workspace, then runs one of its commands on the workspace's own Node.
// Plain JavaScript, because it is the one file that must run on Node 20 with nothing installed.
import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const options = { cwd: root, stdio: 'inherit', shell: process.platform === 'win32' };

const install = spawnSync('npx', ['--yes', packageManager, 'install', '--loglevel=error'], options);
if (install.status !== 0) process.exit(install.status ?? 1);

const [command, ...args] = process.argv.slice(2);
const PATH = join(root, 'node_modules', '.bin') + delimiter + process.env.PATH;
const child = spawn(command, args, { ...options, env: { ...process.env, PATH } });
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
child.on('exit', (code) => process.exit(code ?? 1));
