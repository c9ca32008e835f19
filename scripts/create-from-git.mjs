#!/usr/bin/env node
// What `npx git+<this repository> <dir>` runs: it packs the packages, then runs the starter with their tarballs.
// Plain JavaScript with no dependencies, because npx installs none of the workspace's.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// npx keeps this copy inside `node_modules`, where Node runs no TypeScript.
const checkout = mkdtempSync(join(tmpdir(), 'explainer-'));
const tarballs = join(checkout, 'dist', 'packages');
const run = (args, cwd) => spawnSync(process.execPath, args, { cwd, stdio: 'inherit' }).status ?? 1;

try {
  const source = fileURLToPath(new URL('..', import.meta.url));
  const filter = (path) => !/node_modules|^\.git([\\/]|$)/.test(path.slice(source.length));
  cpSync(source, checkout, { recursive: true, filter });
  console.log('Packing Explainer. This takes a minute or two.');
  const starter = join(checkout, 'dist', 'stage', 'create-explainer', 'bin', 'create-explainer.js');
  process.exitCode =
    run(['scripts/with-workspace.mjs', 'node', 'scripts/pack/main.ts'], checkout) ||
    run([starter, ...process.argv.slice(2), '--packages', tarballs], process.cwd());
} finally {
  rmSync(checkout, { recursive: true, force: true });
}
