import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { ERRORS, RebrewError } from '../../src/errors.ts';

test('the manual lists every error as the catalogue has it, and no other', async () => {
  const manual = await readFile(new URL('../../docs/serving.md', import.meta.url), 'utf8');
  const rows = Object.entries(ERRORS).map(
    ([code, { status = '-', cause, remedy }]) => `| \`${code}\` | ${status} | ${cause} | ${remedy} |`,
  );
  const section = manual.slice(manual.indexOf('## Error codes'));
  expect(section.match(/^\| `.*/gm)).toEqual(rows);
});

test('an error with no message of its own is described by its code', () => {
  const refused = Object.assign(new AggregateError([]), { code: 'ECONNREFUSED' });
  expect(new RebrewError('UPSTREAM_FAILED', 'http://localhost/', refused).message).toContain('(ECONNREFUSED)');
});
