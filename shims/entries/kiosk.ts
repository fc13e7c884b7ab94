import type { KioskSettings } from '../embedding/museum-settings.ts';
import { showButtons } from '../museum/kiosk-buttons.ts';
import { keepToOneWindow } from '../museum/one-window.ts';
import { reportPresence, whenIdle } from '../museum/presence.ts';
import { keepPixelsCrisp, zoomPage } from '../museum/zoom.ts';

const script = document.currentScript as HTMLScriptElement;
const { home, idle, zoom }: KioskSettings = JSON.parse(script.dataset.rebrew ?? '');
script.remove();

keepToOneWindow();
keepPixelsCrisp();
reportPresence();
if (window === top) {
  const start = new URL(home, location.href);
  zoomPage(zoom);
  showButtons(start);
  if (idle > 0) whenIdle(idle, (wasUsed) => (wasUsed || location.href !== start.href) && location.assign(start));
}
