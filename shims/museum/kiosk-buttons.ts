import { addElement, ShadowStyle } from '../host/dom.ts';

export const BUTTON_CSS =
  'button{min-width:64px;height:32px;padding:0 12px;border:1px solid #fff9;border-radius:16px;background:#2b1d14e6;' +
  'color:#fff;font:600 13px/1 system-ui,sans-serif;box-shadow:0 1px 4px #0006;cursor:pointer;touch-action:manipulation}' +
  'button:active{background:#9a4a17}button:focus-visible{outline:2px solid #e08a3c}';

/** In the corner that the host's status bar leaves free, and clear of a scroll bar. */
const STYLE = new ShadowStyle(
  `${BUTTON_CSS}nav{position:fixed;right:20px;bottom:12px;z-index:2147483647;display:flex;gap:6px}` +
    '@media print{nav{display:none}}',
);

/** Back and Home. They hang from the root element, where they also show over a frameset. */
export function showButtons(start: URL): void {
  const { host, root } = STYLE.attach('rebrew-kiosk', document);
  const bar = addElement(root, 'nav');
  bar.ariaLabel = 'Kiosk';
  addElement(bar, 'button', '', 'Back').onclick = () => history.back();
  addElement(bar, 'button', '', 'Home').onclick = () => location.assign(start);
  // The parser adds the body after our script has run, and `document.open` starts a new root element.
  const keep = (): void => {
    const { body, documentElement } = document;
    if (body && !host.isConnected) documentElement.appendChild(host);
    if (documentElement) observer.observe(documentElement, { childList: true });
  };
  const observer = new MutationObserver(keep);
  observer.observe(document, { childList: true });
  keep();
}
