import type { Browser, LaunchOptions } from 'playwright-core';
import { findChromium } from './find-chromium.ts';

/** Playwright switches most background traffic off already; these keep it so, and cover the rest. */
const NO_REQUESTS_OF_ITS_OWN = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--disable-sync',
  '--no-pings',
];

/** Chromium heeds only the last such list, so it repeats those of Playwright's that keep the browser quiet and steady. */
const UNWANTED_FEATURES = [
  'AimEnabled AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints PaintHolding PreconnectToSearch',
  // An address bar that nobody sees doubles the cost of each window.
  'InitialWebUI PreloadTopChromeWebUI WebUIOmniboxAimPopup WebUIOmniboxFullPopup WebUIOmniboxPopup WebUIReloadButton',
].flatMap((line) => line.split(' '));

/** Starts a headless Chromium that makes no requests of its own. Playwright is large, so it is loaded only now. */
export async function launchChromium(options: LaunchOptions = {}): Promise<Browser> {
  const [executablePath, { chromium }] = await Promise.all([findChromium(), import('playwright-core')]);
  const args = [...NO_REQUESTS_OF_ITS_OWN, `--disable-features=${UNWANTED_FEATURES}`, ...(options.args ?? [])];
  return chromium.launch({ executablePath, ...options, args });
}
