import { expect, test } from 'vitest';
import { allowRebrew } from '../../src/rewrite/content-security-policy.ts';

test.each(['', "frame-ancestors 'none'", "script-src  *;object-src 'none';", "default-src 'SELF' blob: data:"])(
  'leaves %j as it is',
  (policy) => {
    expect(allowRebrew(policy)).toBe(policy);
  },
);

test.each([
  ["script-src 'none'", "script-src 'self'"],
  ["script-src 'nonce-abc' 'sha256-xyz='", "script-src 'nonce-abc' 'sha256-xyz=' 'self'"],
  [
    "script-src 'nonce-abc' 'strict-dynamic' 'unsafe-inline' https: 'unsafe-eval'",
    "script-src 'nonce-abc' 'unsafe-eval' 'self'",
  ],
  ["script-src 'none'; script-src-elem cdn.example", "script-src 'none'; script-src-elem cdn.example 'self'"],
  ['img-src *; img-src a.example', 'img-src * blob: data:; img-src a.example'],
  ["default-src 'self'", "default-src 'self'; img-src 'self' blob: data:"],
  [
    "default-src 'none'",
    "default-src 'none'; script-src 'self'; connect-src 'self'; font-src 'self'; img-src 'self' blob: data:",
  ],
  ['sandbox allow-forms', 'sandbox allow-forms allow-scripts allow-same-origin'],
  ["upgrade-insecure-requests; font-src 'self'", "font-src 'self'"],
  ["font-src 'none', connect-src a.example", "font-src 'self',connect-src a.example 'self'"],
])('widens %j', (policy, expected) => {
  expect(allowRebrew(policy)).toBe(expected);
  expect(allowRebrew(expected)).toBe(expected);
});
