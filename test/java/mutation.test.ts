// Whatever is done to our own class files and jars, the result is output or a Java error: no hang, no JavaScript error.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { FormatError } from '../../shims/jvm/class-file/format-error.ts';
import { Jar } from '../../shims/jvm/class-file/jar.ts';
import { bundleEngine } from './support/engine.ts';
import { MODES, runProgram } from './support/run-program.ts';

const RUNS = Number(process.env.REBREW_MUTATIONS ?? 40);
/** In virtual time: a mutant that loops for ever must leave the clock free to get here. */
const LIMIT_MS = 60;

const jarOf = (name) => readFileSync(new URL(`programs/engine/${name}.jar`, import.meta.url));
const changes = (length) =>
  fc.array(fc.tuple(fc.noBias(fc.nat(length - 1)), fc.noBias(fc.nat(255))), { minLength: 1, maxLength: 3 });

function mutate(bytes, edits) {
  const copy = Uint8Array.from(bytes);
  for (const [at, value] of edits) copy[at] = value;
  return copy;
}

let createEngine = null;
beforeAll(async () => {
  createEngine = await bundleEngine();
});

async function expectCleanEnd(options) {
  const { err, faults } = await runProgram(createEngine, { ...options, limit: LIMIT_MS });
  expect(err).not.toMatch(/InternalError|TypeError|SyntaxError|ReferenceError|RangeError/);
  for (const { code } of faults) expect(code).toMatch(/^(CLASS_DAMAGED|CLASS_MISSING|UNSUPPORTED|JAVA_EXCEPTION)$/);
}

test.each(Object.keys(MODES).flatMap((mode) => ['Classes', 'Control'].map((name) => [name, mode])))(
  'mutants of %s, %s',
  async (className, mode) => {
    const files = unzipSync(jarOf(className));
    const path = `${className}.class`;
    const property = fc.asyncProperty(changes(files[path].length), (edits) =>
      expectCleanEnd({ className, mode, files: { ...files, [path]: mutate(files[path], edits) } }),
    );
    await fc.assert(property, { numRuns: RUNS, endOnFailure: true });
  },
);

test('mutants of a jar', async () => {
  const jar = jarOf('Classes');
  const property = fc.asyncProperty(changes(jar.length), (edits) =>
    expectCleanEnd({
      className: 'Classes',
      mode: 'interpreted',
      archives: ['a.jar'],
      files: { 'a.jar': mutate(jar, edits) },
    }),
  );
  await fc.assert(property, { numRuns: RUNS, endOnFailure: true });
});

test('a jar that was cut short keeps the entries before the cut', () => {
  const files = unzipSync(jarOf('Classes'));
  const whole = zipSync(files);
  const [first] = Object.keys(files);
  const property = fc.property(fc.integer({ min: whole.length >> 1, max: whole.length - 1 }), (length) => {
    expect(new Jar(whole.subarray(0, length)).read(first)).toEqual(files[first]);
  });
  fc.assert(property);
});

test('an entry that claims to be huge is refused unread', () => {
  const bytes = zipSync({ 'A.class': new Uint8Array(1000) });
  const directory = Buffer.from(bytes).indexOf('PK\x01\x02');
  new DataView(bytes.buffer).setUint32(directory + 24, 2 ** 31, true);
  expect(() => new Jar(bytes).read('A.class')).toThrow(new FormatError('it unpacks to more than 64 MB'));
});
