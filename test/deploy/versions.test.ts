import { expect, test } from 'vitest';
import { isAtLeast, meetsPattern } from '../../shims/deploy/versions.ts';

test.each(['1.4.2', '1.5*', '1.6+', '1.6.0_10+', '1.8', ' 1.8.0_202+ '])('%j is met', (pattern) => {
  expect(meetsPattern(pattern)).toBe(true);
});

test.each(['1.8.0_203+', '1.9+', '11*', 'latest', '1.6++', ''])('%j is not met', (pattern) => {
  expect(meetsPattern(pattern)).toBe(false);
});

test('versions compare by number, not by letter', () => {
  expect(isAtLeast('1.6.0_10', '1.6.0_9')).toBe(true);
  expect(isAtLeast('1.6', '1.6.0_9')).toBe(false);
});
