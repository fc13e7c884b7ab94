import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { beforeAll } from 'vitest';
import { SCENES } from '../awt/scene.ts';
import { bundleEngine } from '../support/engine.ts';
import { runApplet } from '../support/run-applet.ts';

export const NAVY = 0x000080;
export const GREY = 0xc0c0c0;
export const WHITE = 0xffffff;

export const filesOf = (className) => unzipSync(readFileSync(new URL(`${className}.jar`, SCENES)));

/** The nodes of a role that a view describes. */
export function nodesIn(view, role) {
  const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
  return all(view.description).filter((node) => node.role === role);
}

export const namesIn = (view, role) => nodesIn(view, role).map(({ name }) => name);

export function centreOf(view, role, name) {
  const { x, y, width, height } = nodesIn(view, role).find((node) => node.name === name).box;
  return [x + (width >> 1), y + (height >> 1)];
}

/** Gives a function that starts a scene in a view of 400 by 300. Its `click` and `type` give the lines printed. */
export function useVisitor() {
  let createEngine = null;
  beforeAll(async () => {
    createEngine = await bundleEngine();
  });
  return async (className, parameters = {}) => {
    const applet = runApplet(createEngine, {
      className,
      files: filesOf(className),
      parameters,
      width: 400,
      height: 300,
    });
    const { view, settle } = applet;
    await settle();
    return {
      ...applet,
      click(x, y, options) {
        view.click(x, y, options);
        return settle(100);
      },
      async type(keys, modifiers) {
        const printed = [];
        for (const key of keys) {
          view.press(key, modifiers);
          printed.push(...(await settle(10)));
        }
        return printed;
      },
    };
  };
}
