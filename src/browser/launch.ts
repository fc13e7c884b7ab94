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

/** Starts a headless Chromium that makes no requests of its own. Playwright is large, so it is loaded only now. */
export async function launchChromium(options: LaunchOptions = {}): Promise<Browser> {
  const [executablePath, { chromium }] = await Promise.all([findChromium(), import('playwright-core')]);
  return chromium.launch({ executablePath, ...options, args: [...NO_REQUESTS_OF_ITS_OWN, ...(options.args ?? [])] });
}
