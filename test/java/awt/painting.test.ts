import { expect, test } from 'vitest';
import { useScenes } from './scene.ts';

const start = useScenes();
const [GREY, ORANGE] = [0xc0c0c0, 0xffc800];

async function started() {
  const applet = start('Behaviour');
  await applet.settle();
  return applet;
}

test('an applet has the size of its tag and a frame in init, and is painted once, after start', async () => {
  const { settle, view, painted } = start('Behaviour');
  expect(await settle()).toEqual(['init 200 true true', 'paint 200']);
  expect([view.colorAt(5, 5), view.colorAt(50, 50)]).toEqual([ORANGE, GREY]);
  await painted;
});

test('a start that never returns does not keep it from being painted', async () => {
  expect(await start('Behaviour', { stall: '' }).settle()).toContain('paint 200 early');
});

test('a per cent size follows the page', async () => {
  const { settle, view } = await started();
  view.resize({ width: 300, height: 120 });
  expect(await settle()).toEqual(['paint 300']);
  expect([view.colorAt(5, 5), view.colorAt(299, 119)]).toEqual([ORANGE, GREY]);
});

test('an idle applet leaves no timer running', async () => {
  const { clock } = await started();
  const before = clock.now();
  await clock.runUntil(() => false);
  expect(clock.now() - before).toBeLessThan(1);
});

test('a paint that asks for the next runs about sixty times a second', async () => {
  const { call } = await started();
  const paints = (await call('animate', 1000)).length;
  expect(paints).toBeGreaterThan(50);
  expect(paints).toBeLessThan(66);
});

test('repaint waits out its time', async () => {
  const { call, settle } = await started();
  expect(await call('repaintLater', 400)).toEqual([]);
  expect(await settle(200)).toEqual(['paint 200']);
});

test('the clearing in update is not shown before the paint that follows it', async () => {
  const { call, view } = await started();
  expect(await call('dawdle', 20)).toEqual(['paint 200']);
  expect(view.colorAt(5, 5)).toBe(ORANGE);
});

test('a paint that never ends is shown, and leaves time for the page', async () => {
  const { call, view, sandbox } = await started();
  await call('spin', 150);
  expect(view.colorAt(20, 5)).toBe(ORANGE);
  sandbox.close();
  expect(sandbox.threads.size).toBe(0);
});

test('a background that paint sets is shown, with one more paint', async () => {
  const { call, view } = await started();
  expect(await call('recolor')).toHaveLength(2);
  expect([view.colorAt(5, 5), view.colorAt(50, 50)]).toEqual([ORANGE, 0]);
});

test('exceptions in paint and in handlers are reported, and events go on', async () => {
  const { call, settle, view, faults } = await started();
  await call('fail');
  view.click(5, 5);
  expect(await settle()).toEqual(['down', 'up true']);
  expect(faults.map(({ message }) => /Exception: (\w+)/.exec(message)[1])).toEqual(['paint', 'down']);
});

test('events go on after the applet has stopped the dispatch thread', async () => {
  const { call, settle, view, faults } = await started();
  await call('stopDispatchThread');
  view.click(5, 5);
  expect(await settle()).toEqual(['down', 'up true']);
  expect(faults).toEqual([]);
});

test('a Graphics that was taken from a canvas of no size draws on all of it later, from any thread', async () => {
  const { call, view } = await started();
  await call('growChild');
  await call('drawFromThread');
  expect([view.colorAt(149, 49), view.colorAt(150, 49), view.colorAt(99, 0)]).toEqual([0x0000ff, GREY, GREY]);
});
