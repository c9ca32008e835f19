/** A theme token as `#rrggbb` in the present colour scheme. Mermaid reads neither `var()` nor `oklch()`. */
function colorOf(token: string): string {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = `var(--${token})`;
  const pen = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  pen.fillStyle = getComputedStyle(probe).color;
  probe.remove();
  pen.fillRect(0, 0, 1, 1);
  const channels = [...pen.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

const TOKENS = {
  background: 'surface',
  primaryColor: 'accent-soft',
  primaryBorderColor: 'accent-text',
  primaryTextColor: 'text',
  lineColor: 'text-muted',
  edgeLabelBackground: 'surface',
  clusterBkg: 'surface-sunken',
  clusterBorder: 'border-strong',
  noteBkgColor: 'surface-hover',
  noteBorderColor: 'border-strong',
  noteTextColor: 'text',
  pie1: 'accent-text',
  pie2: 'success',
  pie3: 'warning',
  pie4: 'danger',
  pie5: 'code-name',
  pie6: 'code-keyword',
  pieStrokeColor: 'surface',
  pieOuterStrokeColor: 'surface',
  pieSectionTextColor: 'surface',
};

/** Mermaid's theme variables, from the site's own colours. */
export const diagramPalette = (): Record<string, string> =>
  Object.fromEntries(Object.entries(TOKENS).map(([name, token]) => [name, colorOf(token)]));
