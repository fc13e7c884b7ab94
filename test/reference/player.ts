import { readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { appletIn, pictureOf } from '../support/browser.ts';
import { SHARED } from '../support/shared.ts';
import { serveSite } from '../support/site.ts';

const REFERENCE = join(SHARED, 'reference');
export const REFERENCE_SITE = join(REFERENCE, 'site');

/** The recordings paused this long after each pointer step, which also keeps two clicks from being a double click. */
const POINTER_PAUSE = 350;
const SHOT_TIMEOUT = 10_000;
const SHOT_INTERVAL = 100;
const GAP_BETWEEN_PICTURES = 8;

export function readCases() {
  return JSON.parse(readFileSync(join(REFERENCE, 'cases.json'), 'utf8'));
}

function countDifferingPixels(original, ours) {
  let count = 0;
  for (let y = 0; y < original.height; y++) {
    for (let x = 0; x < original.width; x++) {
      const inside = x < ours.width && y < ours.height;
      if (!inside || ours.at(x, y) !== original.data.readUIntBE((y * original.width + x) * 4, 3)) count++;
    }
  }
  return count;
}

/** Writes the original with ours to its right. */
async function saveSideBySide(folder, name, original, ours) {
  const left = original.width + GAP_BETWEEN_PICTURES;
  const pair = new PNG({ width: left + ours.width, height: Math.max(original.height, ours.height) });
  PNG.bitblt(original, pair, 0, 0, original.width, original.height, 0, 0);
  PNG.bitblt(ours, pair, 0, 0, ours.width, ours.height, left, 0);
  await mkdir(folder, { recursive: true });
  const file = join(folder, `${name}.png`);
  await writeFile(file, PNG.sync.write(pair));
  return file;
}

async function checkShot({ page, applet, engine }, name) {
  const { alike, likeness } = await import(pathToFileURL(join(REFERENCE, 'likeness.mjs')).href);
  const original = PNG.sync.read(readFileSync(join(REFERENCE, 'pictures', `${name}.png`)));
  const deadline = Date.now() + SHOT_TIMEOUT;
  let ours = await pictureOf(applet);
  while (!alike(likeness(original, ours)) && Date.now() < deadline) {
    await page.waitForTimeout(SHOT_INTERVAL);
    ours = await pictureOf(applet);
  }
  const score = likeness(original, ours);
  const summary = `${name}: ${countDifferingPixels(original, ours)} pixels differ, ${JSON.stringify(score)}`;
  const folder = process.env.REBREW_SHOTS;
  if (folder) console.log(`${summary}, ${await saveSideBySide(folder, `${name}-${engine}`, original, ours)}`);
  expect.soft(alike(score), summary).toBe(true);
}

async function moveTo({ page, applet }, x, y) {
  const box = await applet.boundingBox();
  await page.mouse.move(box.x + Number(x), box.y + Number(y));
}

const POINTER_STEPS = {
  move: moveTo,
  down: ({ page }) => page.mouse.down(),
  up: ({ page }) => page.mouse.up(),
  out: ({ page }) => page.mouse.move(page.viewportSize().width - 1, page.viewportSize().height - 1),
  async click(stage, x, y) {
    await moveTo(stage, x, y);
    await stage.page.mouse.down();
    await stage.page.mouse.up();
  },
};

async function playStep(stage, step) {
  const [verb, ...operands] = step.split(' ');
  if (verb === 'shot') return checkShot(stage, operands[0]);
  if (verb === 'wait') return stage.page.waitForTimeout(Number(operands[0]));
  if (!Object.hasOwn(POINTER_STEPS, verb)) throw new Error(`Unknown step "${step}".`);
  await POINTER_STEPS[verb](stage, ...operands);
  return stage.page.waitForTimeout(POINTER_PAUSE);
}

/**
 * Plays a recorded case on `source` with one engine, and expects the original's pictures and navigations.
 * `open` is from `useBrowser`. Where REBREW_SHOTS names a folder, each shot is saved there beside the original.
 */
export async function playCase(open, recording, source, engine) {
  const site = await serveSite(source, { engine });
  const { page, events } = await open(site + recording.page, { holdNavigation: true });
  const applet = await appletIn(page);
  expect(await applet.getAttribute('data-rebrew-engine')).toBe(engine);

  for (const step of recording.steps) await playStep({ page, applet, engine }, step);

  const expected = recording.navigations.map(({ path, target }) => ({ url: new URL(path, site).href, target }));
  await expect.poll(() => events.navigate).toEqual(expected);
  expect(events.uncaught).toEqual([]);
}
