import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { runCommand, serveCommand } from '../support/command.ts';

const cli = fileURLToPath(new URL('../../deploy/health-check.mjs', import.meta.url));

test("the image's health check passes while the server runs, and fails once it has stopped", async () => {
  const server = await serveCommand([]);
  const check = async () => (await runCommand([new URL(server.url).port], { cli }).ended).status;
  expect(await check()).toBe(0);
  server.child.kill();
  await server.ended;
  expect(await check()).toBe(1);
});
