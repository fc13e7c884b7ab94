import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { civilDateOf, DAY, dayOf, FIRST_GREGORIAN_DAY, weekdayOf } from '../../shims/java/util/days.ts';
import { bundleEngine } from './support/engine.ts';
import { runProgram } from './support/run-program.ts';

afterEach(() => vi.unstubAllEnvs());

test("an applet's default time zone is the visitor's", async () => {
  vi.stubEnv('TZ', 'Europe/Berlin');
  const files = unzipSync(readFileSync(new URL('programs/util/VisitorZone.jar', import.meta.url)));
  const { out } = await runProgram(await bundleEngine(), { className: 'VisitorZone', files, mode: 'interpreted' });
  expect(out).toBe('Wed Jan 01 13:00:00 CET 1997, Tue Jul 01 14:00:00 CEST 1997, 14\n');
});

test('every day has a date that leads back to it', () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e7, max: 1e7 }), (day) => {
      const { year, month, date } = civilDateOf(day);
      expect(dayOf(year, month, date)).toBe(day);
    }),
  );
});

test("Gregorian dates are JavaScript's", () => {
  fc.assert(
    fc.property(fc.integer({ min: FIRST_GREGORIAN_DAY, max: 1e7 }), (day) => {
      const peer = new Date(day * DAY);
      expect(civilDateOf(day)).toEqual({
        year: peer.getUTCFullYear(),
        month: peer.getUTCMonth(),
        date: peer.getUTCDate(),
      });
      expect(weekdayOf(day)).toBe(peer.getUTCDay() + 1);
    }),
  );
});
