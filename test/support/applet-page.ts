import { expect } from 'vitest';
import { appletIn, pictureOf } from './browser.ts';
import { serveSite } from './site.ts';

/** An `<applet>` with these attributes, and a PARAM for each entry of `parameters`. */
export function appletTag(attributes, parameters) {
  const tags = Object.entries(parameters).map(([name, value]) => `<param name="${name}" value="${value}">`);
  return `<applet ${attributes}>${tags.join('')}</applet>`;
}

/**
 * Opens a page beside some files, with navigation held, and waits for its applet to reach `state`.
 * `expectColor(x, y, color)` waits for a pixel of the applet.
 */
export async function openApplet(open, html, files, { state = 'running', ...options } = {}) {
  const site = await serveSite({ 'index.html': html, ...files });
  const { page, events } = await open(site, { holdNavigation: true, ...options });
  const applet = await appletIn(page, state);
  const expectColor = (x, y, color) => expect.poll(async () => (await pictureOf(applet)).at(x, y)).toBe(color);
  return { site, page, events, applet, expectColor };
}

/** The shortest sound file: an AU header and a few samples of mu-law silence. */
export const SILENT_SOUND = Buffer.from('2e736e6400000018000000040000000100001f4000000001ffffffff', 'hex');

/** The sounds used so far, as "action file". */
export const soundsIn = (events) => events.sound.map(({ action, url }) => `${action} ${new URL(url).pathname}`);
