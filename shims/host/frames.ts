// Pages have globals called `parent`, `frames`, `length` and `name`, which hide the window's. Elements do not lie.

function isSameOrigin(frame: Window): boolean {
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
