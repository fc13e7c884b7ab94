import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { beforeAll } from 'vitest';
import { bundleEngine } from '../support/engine.ts';
import { runApplet } from '../support/run-applet.ts';

export const SCENES = new URL('scenes/', import.meta.url);

/** Gives a function that starts one of the applets in scenes/, in a view of 200 by 100. */
export function useScenes() {
  let createEngine = null;
  beforeAll(async () => {
    createEngine = await bundleEngine();
  });
  return (className, parameters = {}) => {
    const files = unzipSync(readFileSync(new URL(`${className}.jar`, SCENES)));
    return runApplet(createEngine, { className, files, parameters });
  };
}
