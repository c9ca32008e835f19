import type { Call, Document, Draft } from './document.ts';
import { htmlToText } from './html.ts';

/**
 * What the bundler sees of a body with JavaScript: the JavaScript alone. Each stretch of ordinary content is
 * left as a numbered `<ExplainerChunk>`, which prints its drafts just as a page without JavaScript does.
 * So both kinds of page give the same HTML, and an edit to the prose changes no module.
 */
export interface PageModule {
  /** One line of JSX. */
  jsx: string;
  chunks: Draft[][];
}

const holdsScript = (draft: Draft): boolean =>
  typeof draft !== 'string' && (draft.kind === 'script' || (draft.kind === 'call' && draft.parts.some(holdsScript)));

const modules = new WeakMap<Document, PageModule>();

export function moduleOf(document: Document, file: string): PageModule {
  const known = modules.get(document);
  if (known) return known;

  const chunks: Draft[][] = [];
  const chunk = (drafts: Draft[], children = '', more = '') =>
    `<ExplainerChunk file={${JSON.stringify(file)}} index={${chunks.push(drafts) - 1}}${more}>${children}</ExplainerChunk>`;
  const wrapping = (call: Call) => chunk([{ ...call, parts: [] }], write(call.parts));

  function write(drafts: readonly Draft[]): string {
    let jsx = '';
    let run: Draft[] = [];
    const flush = () => {
      const [only] = run;
      // Plain text stays text, so that an author's component can read its children.
      const isText = run.length === 1 && typeof only === 'string' && !only.includes('<');
      if (run.length > 0) jsx += isText ? `{${JSON.stringify(htmlToText(only))}}` : chunk(run);
      run = [];
    };
    for (const draft of drafts) {
      if (typeof draft === 'string' || !holdsScript(draft)) run.push(draft);
      else {
        flush();
        if (draft.kind === 'script' && draft.linked)
          jsx += chunk([draft.linked.call], write(draft.parts), ` computed={${draft.linked.computed}}`);
        else if (draft.kind === 'script') jsx += draft.open + write(draft.parts) + draft.close;
        else if (draft.kind === 'call') jsx += wrapping(draft);
      }
    }
    flush();
    return jsx;
  }

  const module = { jsx: write(document.parts), chunks };
  modules.set(document, module);
  return module;
}
