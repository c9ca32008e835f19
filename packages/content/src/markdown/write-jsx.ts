import JSON5 from 'json5';
import type { MdxJsxAttributeUnion, MdxJsxFlowElementHast, MdxJsxTextElementHast } from 'satteri';
import { append, type Call, type Draft, type Props } from './document.ts';
import { jsxProperties, VOID_TAGS } from './html.ts';
import { writeOpenTag } from './write-tag.ts';
import type { WriteAll, Writer } from './writer.ts';

type JsxElement = MdxJsxFlowElementHast | MdxJsxTextElementHast;

/** The attributes whose values can be read without running anything. */
function literalProps(writer: Writer, attributes: readonly MdxJsxAttributeUnion[]): Props {
  const entries = attributes.flatMap((attribute): [string, unknown][] => {
    // Astro's directives (`client:load`, `slot`) are the bundler's business.
    if (attribute.type !== 'mdxJsxAttribute' || /^(client|server|set|is):|^slot$/.test(attribute.name)) return [];
    const { name, value } = attribute;
    if (typeof value === 'string') return [[name, writer.markers.restore(value)]];
    try {
      return [[name, value ? JSON5.parse(writer.markers.restore(value.value)) : true]];
    } catch {
      return [];
    }
  });
  return Object.fromEntries(entries);
}

function attributeSource(attribute: MdxJsxAttributeUnion): string {
  if (attribute.type !== 'mdxJsxAttribute') return ` {${attribute.value}}`;
  const { name, value } = attribute;
  if (typeof value !== 'string') return value ? ` ${name}={${value.value}}` : ` ${name}`;
  return /["&\n]/.test(value) ? ` ${name}={${JSON.stringify(value)}}` : ` ${name}="${value}"`;
}

/** Each code block of a `CodeGroup` becomes a tab, named by its title or its language. */
function asTab(draft: Draft): Draft {
  if (typeof draft === 'string' || draft.kind !== 'call' || draft.name !== 'CodeBlock') return draft;
  const { title, ...props } = draft.props;
  return { kind: 'call', name: 'Tab', props: { label: title ?? (props.lang || 'text') }, parts: [{ ...draft, props }] };
}

function callOf(writer: Writer, name: string, props: Props, parts: () => Draft[]): Call {
  const links = typeof props.href === 'string' ? { href: writer.refer('link', props.href) } : undefined;
  return { kind: 'call', name, props, links, parts: parts() };
}

export function writeJsx(
  writer: Writer,
  { name, attributes, children }: JsxElement,
  out: Draft[],
  writeAll: WriteAll,
): void {
  if (!name || (name === 'Fragment' && attributes.length === 0)) {
    writeAll(children, out);
    return;
  }
  const props = literalProps(writer, attributes);
  const isHtml = /^[a-z][^.]*$/.test(name);
  const [head = name] = name.split('.');
  const isAuthors = !isHtml && (writer.bindings.has(head) || head === 'props' || head === 'Fragment');
  const needsBundler = isAuthors || Object.keys(props).length < attributes.length || /^(script|style)$/.test(name);
  const parts = () => (name === 'CodeGroup' && !isAuthors ? writeAll(children, []).map(asTab) : writeAll(children, []));
  if (!isHtml && !isAuthors) writer.document.components.push({ name, line: writer.line });

  if (needsBundler) {
    writer.hasScript = true;
    if (typeof props.id === 'string') writer.document.ids.push(props.id);
    const open = writer.markers.restore(`<${name}${attributes.map(attributeSource).join('')}>`);
    out.push({ kind: 'script', open, close: `</${name}>`, name, props, parts: parts() });
  } else if (isHtml) {
    writeOpenTag(writer, name, jsxProperties(props), out);
    append(out, '>');
    if (!VOID_TAGS.has(name)) append(writeAll(unwrapped(name, children), out), `</${name}>`);
  } else out.push(callOf(writer, name, props, parts));
}

/** MDX wraps text on a line of its own in a paragraph, even inside a tag that may not hold one. */
function unwrapped(tag: string, children: JsxElement['children']): JsxElement['children'] {
  if (!/^(p|h[1-6]|summary|span|a|button|label|table|thead|tbody|tr|ul|ol)$/.test(tag)) return children;
  return children.flatMap((child) => (child.type === 'element' && child.tagName === 'p' ? child.children : [child]));
}
