/** Smaller pictures are icons and badges. */
const MIN_WIDTH = 200;

function show(image: HTMLImageElement, label: string): void {
  const dialog = Object.assign(document.createElement('dialog'), { className: 'zoom', ariaLabel: image.alt || label });
  dialog.append(Object.assign(new Image(), { src: image.src, alt: image.alt }));
  dialog.addEventListener('click', () => dialog.close());
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}

export function enableZoom(): void {
  for (const image of document.querySelectorAll<HTMLImageElement>('[data-zoom] img:not(a img, button img)')) {
    const label = image.closest<HTMLElement>('[data-zoom]')?.dataset.zoom ?? '';
    const wrap = () => {
      if (Number(image.getAttribute('width') ?? image.naturalWidth) < MIN_WIDTH) return;
      const button = Object.assign(document.createElement('button'), { type: 'button', className: 'zoomable' });
      button.ariaLabel = [label, image.alt].filter(Boolean).join(': ');
      button.addEventListener('click', () => show(image, label));
      image.replaceWith(button);
      button.append(image);
    };
    if (image.complete || image.hasAttribute('width')) wrap();
    else image.addEventListener('load', wrap, { once: true });
  }
}
