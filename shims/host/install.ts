import type { AppletHandle } from './api/port.ts';
import { detach } from './dom.ts';
import { Mounter } from './mounting/mounter.ts';
import type { Registration } from './mounting/registered-ports.ts';
import { watchWriting } from './mounting/written-markup.ts';
import { createPage } from './page.ts';
import { exposeInDocument, exposeInWindow } from './scripting/document-names.ts';
import { exposeMembers } from './scripting/element-members.ts';
import { announcePlugIn } from './scripting/plug-in.ts';

/** `window.Rebrew`. Only `register` is public; the rest is for Rebrew's own scripts. */
export interface RebrewGlobal {
  /** Adds a port. It takes over the applets that it stands for, also those that are already in the page. */
  register(registration: Registration): void;
  /** Hands over what a bundle holds. */
  provide(id: string, value: unknown): void;
  /** Mounts the applets whose tags are complete. */
  mount(): void;
  applets(): AppletHandle[];
}

declare global {
  interface Window {
    Rebrew?: RebrewGlobal;
  }
}

function createHost(script: HTMLScriptElement): RebrewGlobal {
  const page = createPage(script);
  const mounter: Mounter = new Mounter(page, () => exposeInWindow(mounter));
  const assets = page.files.asset('.').href;
  const mount = (): void => {
    mounter.listen();
    mounter.mountComplete();
    const running = document.currentScript as HTMLScriptElement | null;
    if (running?.src?.startsWith(assets)) detach(running);
  };
  exposeMembers(mounter);
  exposeInDocument(mounter);
  announcePlugIn();
  watchWriting(script, page.files, (markup) => {
    mounter.listen();
    const [, slash] = [...markup.matchAll(/<(\/?)(?:applet|object)\b/gi)].at(-1) ?? [];
    if (slash !== undefined) mounter.hasOpenTag = slash === '';
    if (/applet|object|embed/i.test(markup)) exposeInWindow(mounter);
  });
  return {
    register(registration) {
      page.registered.add(registration);
      mounter.remountRegistered();
    },
    provide(id, value) {
      page.bundles.provide(id, value);
      mount();
    },
    mount,
    applets: () => mounter.elements().flatMap((element) => mounter.mounted(element) ?? []),
  };
}

/** `script` is the host's own tag. A second one in a page changes nothing. */
export function installHost(script: HTMLScriptElement): void {
  if (!Object.hasOwn(window, 'Rebrew')) window.Rebrew = createHost(script);
  window.Rebrew?.mount();
}
