const CONFIRM_MS = 2000;

/** The clipboard API needs HTTPS or localhost. Elsewhere the old command still works. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = (event: ClipboardEvent) => {
      event.preventDefault();
      event.clipboardData?.setData('text/plain', text);
    };
    document.addEventListener('copy', fill, { once: true });
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return isCopied;
  }
}

export function enableCopying(): void {
  const status = Object.assign(document.createElement('div'), { className: 'visually-hidden', ariaLive: 'polite' });
  document.querySelector('main')?.append(status);

  addEventListener('click', async ({ target }) => {
    const button = (target as Element).closest<HTMLElement>('button.copy');
    // What a diff removes is not part of the code to use.
    const lines = button
      ?.closest('.code')
      ?.querySelectorAll('code:not(.language-diff) .line:not(.removed), .language-diff .line');
    if (!button || !lines || !(await copy([...lines].map((line) => line.textContent).join('\n')))) return;
    button.classList.add('copied');
    status.textContent = button.dataset.copied ?? '';
    setTimeout(() => {
      button.classList.remove('copied');
      status.textContent = '';
    }, CONFIRM_MS);
  });
}
