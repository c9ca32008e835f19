const FENCE = '```';

/** One page with everything that an author can write, around a title and a sentence in any language. */
export const showcase = (title: string, sentence: string): string => `---
title: ${title}
description: ${sentence}
order: 3
icon: shapes
---

${sentence} \`./src/main.ts\` <kbd>Ctrl+K</kbd> <Badge text="New" /> <Badge variant="warning">Beta</Badge>[^1]

## Notes

:::note
${sentence} [Install](./01-guides/01-install.md#requirements).
:::

::: tip Own title
${sentence}
:::

:::danger[With \`code\`]
${sentence}
:::

> [!WARNING]
> ${sentence}

<Callout type="success" title="Called out">${sentence}</Callout>

::: details More
Folded text.
:::

## Code

${FENCE}ts title="src/greet.ts" {2} showLineNumbers
export function greet(name: string) {
  return \`<b>\${name}</b> & co\`; // A comment that is long enough to run past the edge of the text on any screen.

}
${FENCE}

${FENCE}diff lang="js"
-const retries = 1;
+const retries = 3;
 run(retries);
${FENCE}

<CodeGroup>
${FENCE}sh [npm]
npm install acme
${FENCE}
${FENCE}sh [pnpm]
pnpm add acme
${FENCE}
</CodeGroup>

## Layout

<Tabs>
  <Tab label="npm">Run it with npm.</Tab>
  <Tab label="pnpm">
    ### Workspaces

    Run it with pnpm.
  </Tab>
  <Tab label="yarn">Run it with yarn.</Tab>
</Tabs>

<Steps>
  <Step title="Write">${sentence}</Step>
  <Step title="Build">
    ${FENCE}sh
    acme build
    ${FENCE}
  </Step>
</Steps>

<CardGroup>
  <Card title="Install card" icon="download" href="./01-guides/01-install.md">${sentence}</Card>
  <Card title="Plain card" icon="github">${sentence}</Card>
</CardGroup>

<FileTree>
- src/
  - **main.ts** the entry
  - parts/
- package.json
</FileTree>

<Preview>${sentence}</Preview>

### Tables and lists

| Option | Type | Default | Meaning |
| --- | --- | --- | --: |
| \`hideDefaultLocale\` | \`boolean\` | \`false\` | ${sentence} |
| \`fallback\` | \`string\` | | https://example.com/a/very/long/address/that/never/offers/a/place/to/break/at/all |

- [x] Done
- [ ] ~~Dropped~~

> ${sentence}

## Pictures

Energy is $E = mc^2$.

$$
\\begin{aligned} \\int_0^1 x^2 \\, dx &= \\frac{1}{3} \\\\ \\overline{z} &= \\boxed{a + \\cancel{b}} \\end{aligned}
$$

![Chart](./chart.png)

[^1]: A footnote.
`;

export const DIAGRAMS = `---
title: Diagrams
---

${FENCE}mermaid
graph LR
  Files --> Catalog --> Routes
${FENCE}

${FENCE}mermaid
sequenceDiagram
  Reader->>Site: Asks
  Note over Site: Detects
  Site-->>Reader: Answers
${FENCE}

${FENCE}mermaid
pie
  "en": 5
  "fr": 3
  "ja": 2
${FENCE}

${FENCE}mermaid
not a diagram
${FENCE}
`;

/** A page of the benchmark's shape: seven sections of prose, links and code, then a list and a table. */
export function typicalPage(): string {
  const sections = ['ts', 'sh', 'json', 'js', 'css', 'yaml', 'html'].map(
    (lang, index) =>
      `${index % 3 === 2 ? '###' : '##'} Part ${index + 1}\n\n${'Some words of prose go here. '.repeat(14)}\`name\` **bold** [link](../index.md).\n\n${FENCE}${lang}\n${'name = "value"\n'.repeat(5)}${FENCE}`,
  );
  return `---\ntitle: Typical\n---\n\n${sections.join('\n\n')}\n\n- One\n- Two\n\n| A | B |\n| --- | --- |\n| 1 | 2 |\n`;
}
