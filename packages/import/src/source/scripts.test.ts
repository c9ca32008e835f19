import { expect, test } from 'vitest';
import { createSite } from '../../test/import.ts';
import { SourceFolder } from './folder.ts';
import { Scripts } from './scripts.ts';

function read(code: string): unknown {
  const source = new SourceFolder(
    createSite({
      'config.ts': code,
      'docs/b.md': '',
      'docs/a.md': '',
      'docs/c/d.md': '',
      'v.json': '["1"]',
      '.env': 'A=1',
    }),
  );
  return new Scripts(source, source.path).read(`${source.path}/config.ts`);
}

test.each([
  ['a loop', `const a = []; for (const id of ['x', 'y']) a.push('p/' + id); export default a;`, ['p/x', 'p/y']],
  ['a counter', 'const a = []; for (let n = 1; n <= 2; n++) a.push(n); module.exports = a;', [1, 2]],
  ['a later change', `const c = { a: [] }; c.a.push(1); c.b ??= 'x'; export default c;`, { a: [1], b: 'x' }],
  [
    'an early return',
    `const f = (n) => { if (n) { return 'y'; } return 'n'; }; export default [f(1), f(0)];`,
    ['y', 'n'],
  ],
  [
    "a folder's list of files",
    `import fs from 'node:fs';
    import path from 'node:path';
    const files = fs.readdirSync(path.join(__dirname, 'docs')).filter((name) => name.endsWith('.md'));
    export default files.map((name) => path.basename(name, '.md')).sort((a, b) => b.localeCompare(a));`,
    ['b', 'a'],
  ],
  [
    'a JSON file, and no other',
    `const { readFileSync, readdirSync } = require('fs');
    module.exports = [JSON.parse(readFileSync('v.json')), readFileSync('.env'), readdirSync('..')];`,
    [['1'], undefined, []],
  ],
  ['a variable of the environment', `const a = [1]; if (process.env.CI) a.push(2); export default a;`, [1]],
  [
    'reduce',
    `export default ['#A', 'b'].reduce((all, line) => {
      if (line.startsWith('#')) all.push({ label: line.slice(1), items: [] });
      else all.at(-1).items.push(line);
      return all;
    }, []);`,
    [{ label: 'A', items: ['b'] }],
  ],
  ['a pattern', String.raw`export default ['a.md'.replace(/\.md$/, ''), ['a', 'b'].join('/')];`, ['a', 'a/b']],
  [
    'the rest of some arguments',
    'const f = ({ a, ...b }, ...c) => [b, c]; export default f({ a: 1, z: 2 }, 3);',
    [{ z: 2 }, [3]],
  ],
])('a config that is built with %s is followed', (_, code, value) => {
  expect(read(code)).toEqual(value);
});

test.each([
  ['a list that holds itself', 'const a = []; a.push({ a }); export default a;', []],
  ['a loop without an end', 'export const a = 1; for (let n = 0; true; n++) {}', { a: undefined }],
  ['a function without an end', 'function f() { if (true) { return f(); } } export default [f()];', [undefined]],
  ['a slow pattern', `export default [/(a+)+$/];`, [undefined]],
])('%s does not hold up the import', (_, code, value) => {
  expect(read(code)).toEqual(value);
});
