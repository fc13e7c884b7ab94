import { beforeAll, describe, expect, test } from 'vitest';
import { assembleClass, main, print } from './support/assemble.ts';
import { bundleEngine } from './support/engine.ts';
import { MODES, runProgram } from './support/run-program.ts';

const OBJECT = 'Ljava/lang/Object;';
let createEngine = null;
beforeAll(async () => {
  createEngine = await bundleEngine();
});

describe.each(Object.keys(MODES))('%s', (mode) => {
  const run = (definition, others = {}) =>
    runProgram(createEngine, {
      className: 'Main',
      files: { 'Main.class': assembleClass(definition), ...others },
      mode,
    });
  const runMain = (...lines) => run({ methods: [main(...lines)] });

  test('wide instructions, goto_w and jsr_w', async () => {
    const { out } = await runMain(
      ['bipush', 5],
      ['wide', 'istore', 300],
      ['jsr_w', 'add'],
      ['jsr', 'add'],
      ['goto_w', 'end'],
      'add:',
      ['wide', 'astore', 301],
      ['wide', 'iinc', 300, -1000],
      ['wide', 'ret', 301],
      'end:',
      ['wide', 'iload', 300],
      ...print(),
    );
    expect(out).toBe('-1995\n');
  });

  test('a loop with two ways in, and values on the stack all round it', async () => {
    const count = (start) => [['bipush', start], ['invokestatic', 'Main', 'count', '(I)I'], ...print()];
    const body = [
      ...['iconst_0', ['iload', 0], ['ifeq', 'second']],
      ...['first:', ['bipush', 100], 'iadd'],
      ...[
        'second:',
        'iconst_1',
        'iadd',
        ['iinc', 0, 1],
        ['iload', 0],
        ['sipush', 30000],
        ['if_icmplt', 'first'],
        'ireturn',
      ],
    ];
    const { out } = await run({ methods: [main(...count(0), ...count(1)), ['count', '(I)I', body]] });
    expect(out).toBe(`${1 + 29999 * 101}\n${29999 * 101}\n`);
  });

  test('stack shuffles across a block boundary', async () => {
    const digits = [1, 2, 3, 4].map((digit) => ['bipush', digit]);
    const edge = (label) => [['goto', label], `${label}:`];
    const { out } = await runMain(
      ...digits,
      ...edge('a'),
      'dup2_x2',
      ...edge('b'),
      'swap',
      ...edge('c'),
      'dup_x2',
      ...Array(7).fill(print()).flat(),
    );
    expect(out.split('\n').reverse().join('')).toBe('3413243');
  });

  test('an unsorted lookupswitch', async () => {
    const cases = [
      [9, 'wrong'],
      [-4, 'wrong'],
      [2, 'right'],
    ];
    const { out } = await runMain(
      ['bipush', 2],
      ['lookupswitch', cases, 'wrong'],
      'wrong:',
      'return',
      'right:',
      'iconst_1',
      ...print(),
    );
    expect(out).toBe('1\n');
  });

  test('names that are no identifiers, fields that differ by type alone, illegal flags', async () => {
    const name = '"+(globalThis.injected=1)+"*/\n`__proto__';
    const { out } = await run({
      fields: [
        [name, 'I', 0x4f],
        [name, OBJECT],
      ],
      methods: [
        main(
          ['invokestatic', 'Main', name, '()V'],
          ['getstatic', 'Main', name, 'I'],
          ...print(),
          ['getstatic', 'Main', name, OBJECT],
          ...print(OBJECT),
        ),
        [
          name,
          '()V',
          [
            ['bipush', 7],
            ['putstatic', 'Main', name, 'I'],
            ['ldc_w', name],
            ['putstatic', 'Main', name, OBJECT],
            'return',
          ],
        ],
      ],
    });
    expect(out).toBe(`7\n${name}\n`);
    expect(globalThis.injected).toBeUndefined();
  });

  test('what is missing matters only when it is reached', async () => {
    const lost = ['invokestatic', 'Lost', 'call', '()V'];
    const { out, faults } = await runMain('iconst_0', ['ifeq', 'on'], lost, 'on:', 'iconst_1', ...print(), lost);
    expect(out).toBe('1\n');
    expect(faults).toEqual([{ code: 'CLASS_MISSING', message: 'Lost.class was not found. Tried: /Lost.class.' }]);
  });

  test.each([
    [
      'a method',
      ['invokestatic', 'java/lang/System', 'teleport', '([[IJ)V'],
      'java.lang.System.teleport(int[][], long)',
    ],
    ['a field', ['getstatic', 'java/lang/System', 'mood', 'I'], 'java.lang.System.mood'],
    ['a class', ['new', 'java/rmi/Naming'], 'java.rmi.Naming'],
  ])('%s that the library lacks is named', async (_, line, name) => {
    const { faults } = await runMain('aconst_null', 'iconst_0', 'iconst_0', line);
    expect(faults).toEqual([{ code: 'UNSUPPORTED', message: `Rebrew does not implement ${name}.` }]);
  });

  test.each([
    ['an empty stack', ['pop'], /the stack is empty at offset 0/],
    ['two stack depths', ['top:', 'iconst_0', ['goto', 'top']], /two depths/],
    ['a local that is not there', [['wide', 'iload', 999]], /no local 999/],
    ['the wrong return', ['iconst_0', 'ireturn'], /wrong type is returned/],
  ])('%s is refused, naming the file and the method', async (_, lines, cause) => {
    const { faults } = await runMain(...lines);
    expect(faults).toEqual([{ code: 'CLASS_DAMAGED', message: expect.stringMatching(cause) }]);
    expect(faults[0].message).toContain('Main.class is damaged: in Main.main(java.lang.String[])');
  });

  test('a class that is too new, or its own ancestor, says so', async () => {
    const tooNew = await run({ version: 55, methods: [main()] });
    expect(tooNew.faults).toEqual([{ code: 'UNSUPPORTED', message: expect.stringContaining('version is 55') }]);
    const circle = await run(
      { superName: 'Other' },
      { 'Other.class': assembleClass({ name: 'Other', superName: 'Main' }) },
    );
    expect(circle.faults).toEqual([
      { code: 'CLASS_DAMAGED', message: 'Main.class is damaged: it is its own superclass.' },
    ]);
  });

  test.each([
    ['a number as an object', [['bipush', 1], ...print(OBJECT)]],
    ['an object of the wrong class', [['aload', 0], ...print('Ljava/lang/String;')]],
    ['the sum of two objects', [['ldc_w', 'a'], 'dup', 'dup', 'dup', 'dadd', 'pop', ...print(OBJECT)]],
    ["a library class's field on another object", [['aload', 0], ['getfield', 'java/awt/Point', 'x', 'I'], ...print()]],
    ['a String thrown', [['ldc_w', 'a'], 'athrow']],
    [
      'a number as a return address',
      [
        ['bipush', 1],
        ['istore', 1],
        ['ret', 1],
      ],
    ],
  ])('%s gets a Java error and reaches nothing', async (_, lines) => {
    const { out, err } = await runMain(...lines);
    expect(out).toBe('');
    expect(err).toMatch(/^java\.lang\.VerifyError/);
  });
});
