import { withoutEscapes } from '../embedding/site-addresses.ts';
import { parentOf, sameOriginWindows, topmostWindow } from './frames.ts';

/** Addresses that a program beside the browser takes, leaving the page where it is. */
const HANDED_ON = /^(?:mailto|news|telnet|tel):/;

/** `_TOP` is `_top`, and no target is the applet's own frame, whatever `<base target>` says. */
export function normalTarget(target: string | undefined): string {
  const name = target?.trim() || '_self';
  return /^_(?:self|parent|top|blank)$/i.test(name) ? name.toLowerCase() : name;
}

/** Nearest first, and by exact name before any case, which Internet Explorer accepted. */
function namedFrame(name: string): Window | undefined {
  const frames = [...sameOriginWindows(window), ...sameOriginWindows()];
  const namesOf = (frame: Window): string[] => [frame.frameElement?.getAttribute('name') ?? '', String(frame.name)];
  return (
    frames.find((frame) => namesOf(frame).includes(name)) ??
    frames.find((frame) => namesOf(frame).some((other) => other.toLowerCase() === name.toLowerCase()))
  );
}

function frameFor(target: string): Window | undefined {
  if (target === '_self') return window;
  if (target === '_parent') return parentOf(window) ?? window;
  if (target === '_top') return topmostWindow();
  return target === '_blank' ? undefined : namedFrame(target);
}

/** Runs script as one of the page's own. */
export function evaluateIn(frame: Window, script: string): unknown {
  return (frame as Window & typeof globalThis).eval(script);
}

function runAddress(frame: Window, url: URL): void {
  try {
    evaluateIn(frame, withoutEscapes(url.href.slice(url.protocol.length)));
  } catch (error) {
    // A policy that forbids eval may still allow the address.
    if ((error as Error | undefined)?.name !== 'EvalError') throw error;
    frame.location.assign(url);
  }
}

/**
 * Shows an address in a frame or window. False if the browser blocked a new window. `_top` and `_parent` end at the
 * site's edge, so that a kiosk's own page round the site stays. What a `javascript:` address throws is thrown.
 */
export function navigate(url: URL, target: string): boolean {
  const frame = HANDED_ON.test(url.protocol) ? window : frameFor(target);
  if (url.protocol === 'javascript:') runAddress(frame ?? window, url);
  else if (frame) frame.location.assign(url);
  else return open(url, target) !== null;
  return true;
}
