// Pages have globals called `parent`, `frames`, `length` and `name`, which hide the window's. Elements do not lie.

import type { Cancel } from './api/context.ts';

export function isSameOrigin(frame: Window): boolean {
  try {
    return Boolean(frame.document);
  } catch {
    return false;
  }
}

/** The window round this one, if scripts may reach it. */
export function parentOf(frame: Window): Window | undefined {
  return frame.frameElement?.ownerDocument.defaultView ?? undefined;
}

/** The topmost window of this site. */
export function topmostWindow(): Window {
  let frame: Window = window;
  for (let above = parentOf(frame); above; above = parentOf(frame)) frame = above;
  return frame;
}

/** A window and all of its frames that scripts may reach, in page order. */
export function sameOriginWindows(root: Window = topmostWindow()): Window[] {
  const found = [root];
  for (const { contentWindow } of root.document.querySelectorAll<HTMLIFrameElement>('frame, iframe')) {
    if (contentWindow && isSameOrigin(contentWindow)) found.push(...sameOriginWindows(contentWindow));
  }
  return found;
}

/** Listens in every frame of the site, also in those that load later. `load` is that of pictures and frames. */
export function watchFrames(types: readonly string[], listener: (event: Event) => void): Cancel {
  const watch = new AbortController();
  const options = { capture: true, signal: watch.signal };
  const attach = (): void => {
    for (const frame of sameOriginWindows()) {
      frame.document.addEventListener('load', attachToNewFrame, options);
      // The DOM's own method, since pages have a global function of this name too.
      for (const type of types)
        EventTarget.prototype.addEventListener.call(type === 'load' ? frame.document : frame, type, listener, options);
    }
  };
  const attachToNewFrame = ({ target }: Event): void => {
    if (target && 'contentWindow' in target) attach();
  };
  attach();
  return () => watch.abort();
}
