// A scene with `// visit:` lines must print what it printed in the JDK for those steps: see scripts/oracle/scenes.ts.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SCENES, useScenes } from './scene.ts';

const start = useScenes();
const names = readdirSync(SCENES).flatMap((file) => /^(.*)\.out$/.exec(file)?.[1] ?? []);

/** The DOM's `key` and `code` for Java's names, where they differ, and the `key` with Shift. */
const KEYS = {
  1: ['1', 'Digit1', '!'],
  COMMA: [',', 'Comma'],
  SPACE: [' ', 'Space'],
  BACK_SPACE: ['Backspace'],
  LEFT: ['ArrowLeft'],
  UP: ['ArrowUp'],
};

function createVisitor({ view, invoke }, print) {
  let point = [0, 0];
  const held = { shift: false, control: false };
  const key = (type, name) => {
    const usual = name.length === 1 ? [name.toLowerCase(), undefined, name] : [name[0] + name.slice(1).toLowerCase()];
    const [plain, code, shifted = plain] = KEYS[name] ?? usual;
    if (name.toLowerCase() in held) held[name.toLowerCase()] = type === 'down';
    view.key(type, held.shift ? shifted : plain, { code, ...held });
  };
  const steps = {
    move(x, y) {
      point = [Number(x), Number(y)];
      view.pointer('move', ...point, held);
    },
    down: (button) => view.pointer('down', ...point, { button: Number(button), ...held }),
    up: (button) => view.pointer('up', ...point, { button: Number(button), ...held }),
    wheel: (notches) => view.wheel(...point, notches * 100),
    click(count) {
      for (let clicks = 1; clicks <= count; clicks++) view.click(...point, { clicks, ...held });
    },
    hold: (name) => key('down', name),
    free: (name) => key('up', name),
    key(name) {
      key('down', name);
      key('up', name);
    },
    color: (x, y) => print(view.colorAt(Number(x), Number(y)).toString(16)),
  };
  return ([name, ...operands]) => (steps[name] ? steps[name](...operands) : invoke(name));
}

test.each(names)('%s', async (name) => {
  const read = (extension) => readFileSync(new URL(`${name}.${extension}`, SCENES), 'utf8');
  const steps = read('java')
    .match(/(?<=^\/\/ visit: ).*/gm)
    .flatMap((line) => line.split(', '));
  const applet = start(name);
  const lines = await applet.settle();
  const take = createVisitor(applet, (line) => lines.push(line));
  for (const step of steps) {
    lines.push(`> ${step}`);
    take(step.split(' '));
    lines.push(...(await applet.settle()));
  }
  expect(applet.faults).toEqual([]);
  expect(`${lines.join('\n')}\n`).toBe(read('out'));
});
