import { isToolkitAddress } from '../../embedding/toolkit-address.ts';
import type { Files } from '../api/context.ts';
import { isSameOrigin, sameOriginWindows, watchFrames } from '../frames.ts';

type Realm = Window & typeof globalThis;

const SCRIPT_SOURCE = /(<script\b[^>]*?\bsrc\s*=\s*["']?)([^"'\s>]+)/gi;
const APPLET_TAG = /<(?:applet|object|embed)\b/i;
/** Marks a window whose writing some host watches. Each frame has a host of its own, so the symbol is shared. */
const WATCHED = Symbol.for('rebrew.watched');

/** `before` may give other markup to write. */
function hookWriting(
  frame: Window,
  before: (markup: string) => string,
  after: (target: Document, markup: string) => void,
): void {
  const { prototype } = (frame as Realm).Document;
  Object.assign(prototype, { [WATCHED]: true });
  for (const name of ['write', 'writeln'] as const) {
    const write = prototype[name];
    prototype[name] = function (this: Document | undefined, ...parts: string[]): void {
      // Period browsers let a page keep the bare method: `w = document.write; w(text)`.
      const target = this?.nodeType ? this : frame.document;
      const markup = parts.map(String).join('');
      const changed = before(markup);
      write.apply(target, changed === markup ? parts : [changed]);
      after(target, changed);
    };
  }
}

/**
 * Watches what scripts write, which the server cannot see. The Deployment Toolkit becomes ours, and a frame or new
 * window that is given an applet gets a host too. `script` is this host's own tag.
 */
export function watchWriting(script: HTMLScriptElement, files: Files, onWrite: (markup: string) => void): void {
  const toolkit = files.asset('deploy-java.js').href;
  const withOurToolkit = (markup: string): string =>
    markup.replace(SCRIPT_SOURCE, (tag, start, address) => (isToolkitAddress(address) ? start + toolkit : tag));

  const lendHost = (target: Document, markup: string): void => {
    if (!APPLET_TAG.test(markup) || !target.defaultView || target.defaultView.Rebrew) return;
    const copy = target.createElement('script');
    copy.setAttribute('data-rebrew', script.getAttribute('data-rebrew') ?? '{}');
    copy.src = files.asset('host.js').href;
    target.documentElement?.appendChild(copy);
  };
  const adopt = (frame: Window): void => {
    if (!(WATCHED in frame.document)) hookWriting(frame, withOurToolkit, lendHost);
  };
  const adoptFrames = (): void => sameOriginWindows().forEach(adopt);

  hookWriting(window, withOurToolkit, (target, markup) => target === document && onWrite(markup));
  adoptFrames();
  const stopWatching = watchFrames(['load'], ({ target }) => target && 'contentWindow' in target && adoptFrames());
  addEventListener('pagehide', ({ persisted }) => persisted || stopWatching());

  const openWindow = window.open;
  window.open = (...args) => {
    const opened = openWindow(...args);
    if (opened && isSameOrigin(opened)) adopt(opened);
    return opened;
  };
}
