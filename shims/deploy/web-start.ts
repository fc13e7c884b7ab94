import { quoted } from '../embedding/toolkit-markup.ts';
import type { FaultCode } from '../host/api/faults.ts';

const NOTE_ID = 'rebrew-web-start';
const CODE: FaultCode = 'UNSUPPORTED';

function isOnThisSite(address: string): boolean {
  return URL.canParse(address, document.baseURI) && new URL(address, document.baseURI).origin === location.origin;
}

/** A Launch button: with the page's own picture if the site has it, since the usual one was on java.com. */
export function launchButtonMarkup(jnlp: string, picture: string): string {
  const face = picture && isOnThisSite(picture) ? `<img src=${quoted(picture)} alt="Launch">` : 'Launch';
  return `<button type="button" data-rebrew-launch=${quoted(jnlp)}>${face}</button>`;
}

/** Says, beside what was clicked or atop the page, that a Web Start application is a desktop program and so beyond a page. */
export function declineLaunch(jnlp: string, clicked: Element | null = document.activeElement): void {
  const message = `${jnlp} is a Java Web Start application. Rebrew runs applets only; open it with a Web Start launcher.`;
  document.getElementById(NOTE_ID)?.remove();
  const note = Object.assign(document.createElement('div'), { id: NOTE_ID, role: 'alert', textContent: message });
  note.style.cssText =
    'margin:4px 0;padding:4px 8px;border:1px solid #888;background:#ffe;color:#000;font:13px sans-serif';
  if (clicked && clicked !== document.body) clicked.after(note);
  else (document.body ?? document.documentElement).prepend(note);
  note.dispatchEvent(new CustomEvent('rebrew:error', { bubbles: true, detail: { code: CODE, message } }));
}

/** One listener for all the buttons, as a page's policy may forbid `onclick`. */
export function watchLaunchButtons(): void {
  addEventListener('click', ({ target }) => {
    const button = target instanceof Element ? target.closest<HTMLElement>('[data-rebrew-launch]') : null;
    if (button) declineLaunch(button.dataset.rebrewLaunch ?? '', button);
  });
}
