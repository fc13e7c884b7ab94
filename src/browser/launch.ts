import { type Browser, chromium } from 'playwright-core';

/** Starts a headless Chromium that makes no requests of its own. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: process.env.REBREW_CHROMIUM ?? '/usr/bin/chromium' });
}
