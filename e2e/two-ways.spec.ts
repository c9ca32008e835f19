import { expect, test } from '@playwright/test';
import { parseHTML } from 'linkedom';
import { DOCS, useSite } from './support/site.ts';

const EN = `${DOCS}/acme/default/en`;

const BODY = `
## Prose & "signs" {#prose}

**「強調」**です, 16:9, \\</script>, $x^2$, a note[^1], [a link](./other.md#there) and <kbd title="a & b">K</kbd>.

![A square](./square.svg)

| Left | Right |
| :-- | --: |
| NAME | \`a < b\` |

- [x] Done
- A list with code:

  \`\`\`ts title="a.ts" {1}
  const text = \`{not} <jsx>\`;
  \`\`\`

:::tip[A *title*]
Inside NAME.
:::

<Tabs>
  <Tab label="Outer">
    <Tabs>
      <Tab label="Inner">Deep NAME.</Tab>
    </Tabs>
  </Tab>
  <Tab label="Second">It's "quoted" & NAME.</Tab>
</Tabs>

<CardGroup>
  <Card title=PROP href="./other.md">About NAME.</Card>
</CardGroup>

<a href="./other.md#there" title=PROP>A tag</a> <img src="./square.svg" alt=PROP />

<Steps>
  <Step title="First">Greet NAME.</Step>
</Steps>

[^1]: The note.
`;

const page = (head: string, name: string, prop: string) =>
  `${head}\n${BODY.replaceAll('NAME', name).replaceAll('PROP', prop)}`;

/** Notes each content file that the bundler is handed. */
const ASTRO_CONFIG = `
import { appendFileSync } from 'node:fs';
import config from './base.config.mjs';

const spy = { name: 'spy', transform: (_, id) => void appendFileSync(new URL('./bundled.txt', import.meta.url), id + '\\n') };
export default { ...config, vite: { plugins: [spy] } };
`;

const site = useSite(
  {
    files: {
      [`${EN}/plain.mdx`]: page('', 'Acme', '"Acme"'),
      [`${EN}/bundled.mdx`]: page("import { name } from './_name.ts';", '{name}', '{name}'),
      [`${EN}/whole.mdx`]: "import Body from './_body.mdx';\n\n<Body />",
      [`${EN}/_body.mdx`]: page('', 'Acme', '"Acme"'),
      [`${EN}/_name.ts`]: "export const name = 'Acme';",
      [`${EN}/other.md`]: '## There',
      [`${EN}/square.svg`]: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    },
  },
  'created',
);

/** The body of a page, with entities and attributes spelled and ordered one way. */
function bodyOf(name: string): string {
  const { document } = parseHTML(site.read(`apps/docs/dist/en/acme/${name}/index.html`));
  const write = (node: Node): string => {
    if (node.nodeType !== node.ELEMENT_NODE) return node.textContent ?? '';
    const { localName, attributes, childNodes } = node as Element;
    const pairs = [...attributes].map(({ name, value }) => ` ${name}="${value}"`).sort();
    return `<${localName}${pairs.join('')}>${[...childNodes].map(write).join('')}</${localName}>`;
  };
  const body = document.querySelector('.prose');
  return body
    ? write(body)
        .replace(/\s*\n\s*/g, '\n')
        .replace(/>\n?</g, '>\n<')
    : '';
}

test('a page gives the same HTML with and without JavaScript, and only one with it reaches the bundler', async () => {
  site.write({ 'apps/docs/base.config.mjs': site.read('apps/docs/astro.config.mjs') });
  site.write({ 'apps/docs/astro.config.mjs': ASTRO_CONFIG });
  await site.build('--app', 'docs');

  const plain = bodyOf('plain');
  for (const part of ['href="/en/acme/other#there"', 'Deep Acme.', '<msup>', 't-keyword', 'src="/_assets/square.'])
    expect(plain).toContain(part);
  expect(bodyOf('bundled')).toBe(plain);
  expect(bodyOf('whole')).toBe(plain);

  const bundled = site.read('apps/docs/bundled.txt').match(/(?<=\/default\/en\/)[\w.]+/g);
  expect([...new Set(bundled)].sort()).toEqual(['_body.mdx', '_name.ts', 'bundled.mdx', 'whole.mdx']);
});
