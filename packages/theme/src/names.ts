// What the build must know of the theme without loading its components.

/** The entries of `client/` that are bundled as scripts. */
export const SCRIPTS = [
  'boot',
  'swap',
  'redirect',
  'sidebar',
  'enhance',
  'search',
  'tabs',
  'diagrams',
  'not-found',
  'island',
  'follow-lang',
] as const;

export type ScriptName = (typeof SCRIPTS)[number];

/** The components that a page may use without an import. */
export const MDX_COMPONENTS = [
  'Admonition',
  'Badge',
  'Callout',
  'Card',
  'CardGroup',
  'CodeBlock',
  'CodeGroup',
  'DocCardList',
  'FileTree',
  'Icon',
  'Link',
  'Mermaid',
  'Preview',
  'Step',
  'Steps',
  'Tab',
  'Tabs',
  'Translate',
] as const;
