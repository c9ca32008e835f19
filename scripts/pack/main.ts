// Writes a tarball of every package to `dist/packages/`.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { compilePackages } from './compile.ts';
import { publishedManifest } from './manifest.ts';
import { completeStarter } from './starter.ts';
import { ROOT, readJson, writeJson } from './workspace.ts';

const STAGE = join(ROOT, 'dist', 'stage');
const TARBALLS = join(ROOT, 'dist', 'packages');
const names = readdirSync(join(ROOT, 'packages'));

for (const folder of [STAGE, TARBALLS]) rmSync(folder, { recursive: true, force: true });
mkdirSync(TARBALLS, { recursive: true });
compilePackages(names, STAGE);
for (const name of names) {
  writeJson(
    join(STAGE, name, 'package.json'),
    publishedManifest(readJson(join(ROOT, 'packages', name, 'package.json'))),
  );
  cpSync(join(ROOT, 'LICENSE'), join(STAGE, name, 'LICENSE'));
}
completeStarter(join(STAGE, 'create-explainer', 'template'));

execFileSync('npm', ['pack', '--silent', '--pack-destination=../packages', ...names.map((name) => `./${name}`)], {
  cwd: STAGE,
  shell: process.platform === 'win32',
});
console.log(`Wrote ${readdirSync(TARBALLS).length} tarballs to dist/packages.`);
