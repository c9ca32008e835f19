const SCRIPT = /<script>.*?<\/script>/gs;
const DEFINES_ISLAND = /customElements\.define\(["'`]astro-island/;

/**
 * Some HTML without the script that defines `<astro-island>`, which is two fifths of a page's script budget.
 * Nothing if it has no such script, or has an island that must start before the visitor shows intent.
 */
export function withoutIslandElement(html: string): string | undefined {
  const waits = (island: string) => island.includes(' client="intent"') && island.includes('&quot;value&quot;:true');
  const definition = html.match(SCRIPT)?.find((script) => DEFINES_ISLAND.test(script));
  return definition && html.match(/<astro-island [^>]*>/g)?.every(waits) ? html.replace(definition, '') : undefined;
}
