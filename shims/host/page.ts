import type { HostSettings } from '../embedding/host-settings.ts';
import { createFonts } from '../graphics/fonts.ts';
import type { Shapes } from '../graphics/shapes.ts';
import type { Fonts } from '../graphics/types.ts';
import type { FileResult } from './api/context.ts';
import { createEnvironment, type Environment } from './environment.ts';
import { SiteFiles } from './files/site-files.ts';
import { Bundles } from './mounting/bundles.ts';
import { RegisteredPorts } from './mounting/registered-ports.ts';
import { Screen } from './screen/screen.ts';
import { lazySpeaker, type Speaker } from './sound/speaker.ts';

/** What the applets of one page share. */
export interface Page {
  readonly settings: HostSettings;
  readonly environment: Environment;
  readonly files: SiteFiles;
  readonly fonts: Fonts;
  readonly shapes: () => Shapes;
  readonly bundles: Bundles;
  readonly registered: RegisteredPorts;
  readonly screen: Screen;
  readonly speaker: Speaker;
}

const DEFAULT_SETTINGS: HostSettings = { engine: 'auto', origins: [], root: '/' };

function readSettings(script: HTMLScriptElement): HostSettings {
  try {
    const settings = { ...DEFAULT_SETTINGS, ...JSON.parse(script.dataset.rebrew ?? '{}') };
    return { ...settings, root: new URL(settings.root, document.baseURI).pathname };
  } catch (error) {
    console.warn('Rebrew: the data-rebrew attribute of host.js is not JSON, so the defaults apply.', error);
    return DEFAULT_SETTINGS;
  }
}

const bytesOf = (result: FileResult): Uint8Array | undefined => (result.found ? result.bytes : undefined);

/** `script` is the host's own tag. */
export function createPage(script: HTMLScriptElement): Page {
  const settings = readSettings(script);
  const environment = createEnvironment();
  const files = new SiteFiles(settings, new URL('.', script.src), environment);
  const bundles = new Bundles(files, script.nonce ?? '');
  const fonts = createFonts({
    read: async (path) => bytesOf(await environment.fetch(files.asset(path), 'GET')),
    readNow: (path) => bytesOf(environment.fetchNow(files.asset(path), 'GET')),
  });
  return {
    settings,
    environment,
    files,
    fonts,
    shapes: () => bundles.requireNow('shapes'),
    bundles,
    registered: new RegisteredPorts(),
    screen: new Screen(),
    speaker: environment.speaker ?? lazySpeaker(bundles),
  };
}
