import type { ClientDirective } from 'astro';

/**
 * `client:intent` hydrates an island when the visitor points at it, touches it or focuses it. With a value, such as
 * `client:intent="tags|q"`, it also does so at once if the URL has one of those query parameters.
 */
const intent: ClientDirective = (load, { value }, island) => {
  let isStarted = false;
  async function start() {
    if (isStarted) return;
    isStarted = true;
    await (await load())();
  }
  for (const type of ['pointerover', 'touchstart', 'focusin']) island.addEventListener(type, start, { passive: true });
  if (typeof value === 'string' && new RegExp(`[?&](${value})=`).test(location.search)) start();
};

export default intent;
