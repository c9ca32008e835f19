/** Each gives a fence's language and its code, from four names and a comment. */
export const CODE_SAMPLES: ((names: string[], note: string) => string)[] = [
  ([a, b, c, d], note) =>
    `ts\n// ${note}\nimport { ${a} } from './${b}';\n\nexport async function ${c}(input: string): Promise<number> {\n  const result = await ${a}({ input, retries: 3 });\n  return result.${d}.length;\n}`,
  ([a, b, c, d], note) => `sh\n# ${note}\nnpm install ${a}\nnpx ${a} ${b} --${c} "./${d}"`,
  ([a, b, c, d], note) =>
    `json\n{\n  "name": "${a}",\n  "description": "${note}",\n  "${b}": { "${c}": true, "${d}": [1, 2, 3] }\n}`,
  ([a, b, c, d], note) =>
    `js\n// ${note}\nexport default {\n  ${a}: '${b}',\n  ${c}: [{ label: '${d}', open: false }],\n};`,
  ([a, b, c], note) => `css\n/* ${note} */\n.${a} > .${b} {\n  color: var(--${c});\n  margin-inline: 1.5rem auto;\n}`,
  ([a, b, c, d], note) => `yaml\n# ${note}\n${a}:\n  - name: ${b}\n    ${c}: 30\n    ${d}: true`,
  ([a, b, c, d], note) => `html\n<!-- ${note} -->\n<nav class="${a}">\n  <a href="/${b}" id="${c}">${d}</a>\n</nav>`,
];
