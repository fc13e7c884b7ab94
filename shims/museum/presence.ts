// Whether anyone is using a kiosk, in any of its frames.
import { topmostWindow, watchFrames } from '../host/frames.ts';

const SIGNS_OF_USE = ['pointerdown', 'pointermove', 'keydown', 'wheel'];
const PRESENT = 'rebrew:present';
/** Holds the time of the last use, so that pages that refresh themselves do not put off the return for ever. */
const LAST_USE = 'rebrew-last-use';
const CHECK_MS = 250;

function onUse(listener: () => void): void {
  watchFrames(SIGNS_OF_USE, (event) => {
    // A page that loads under a resting pointer gets a move too.
    const { type, movementX, movementY } = event as PointerEvent;
    if (event.isTrusted && (type !== 'pointermove' || movementX || movementY)) listener();
  });
}

/** A frame of another site of the archive is out of the top page's sight, so it has to speak up. */
export function reportPresence(): void {
  if (window !== top && window === topmostWindow()) onUse(() => top?.postMessage(PRESENT, '*'));
}

/** Calls back each time that nobody has used the kiosk for so long, and tells whether anyone had before. */
export function whenIdle(seconds: number, callback: (wasUsed: boolean) => void): void {
  const cameFromHere = document.referrer.startsWith(`${location.origin}/`);
  const inherited = cameFromHere ? Number(sessionStorage.getItem(LAST_USE)) : 0;
  let wasUsed = inherited > 0;
  let since = inherited || Date.now();
  const noteUse = (): void => {
    wasUsed = true;
    since = Date.now();
    sessionStorage.setItem(LAST_USE, String(since));
  };
  onUse(noteUse);
  addEventListener('message', ({ data }) => data === PRESENT && noteUse());
  addEventListener('pageshow', ({ persisted }) => persisted && noteUse());
  setInterval(() => {
    if (Date.now() - since < seconds * 1000) return;
    sessionStorage.removeItem(LAST_USE);
    callback(wasUsed);
    wasUsed = false;
    since = Date.now();
  }, CHECK_MS);
}
