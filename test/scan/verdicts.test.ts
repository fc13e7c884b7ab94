import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FormatError } from '../../shims/jvm/class-file/format-error.ts';
import { certainUses } from '../../src/scan/code/certain-uses.ts';
import { VERDICTS } from '../../src/scan/result.ts';
import { ABSENT, classFile, jar, make, mention, method, scanApplet, scanSite, tag } from './applets.ts';
import { CASES } from './cases.ts';

const A = classFile('A');
const withMethod = (name, ...lines) => ({
  'a.html': tag('code=A'),
  'A.class': classFile('A', { methods: [method(name, ...lines)] }),
});

test.each(CASES)('%s', async (_, page, files, expected) => {
  expect(await scanApplet({ 'a.html': page, ...files })).toMatchObject({ page: 'a.html', ...expected });
});

test('applets come by page, then as they stand in it, whatever writes them', async () => {
  const deploy =
    '<script src="http://java.com/js/deployJava.js"></script><script>deployJava.runApplet({code:"D"},{})</script>';
  const { applets, pages } = await scanSite({
    'b c.HTM': Buffer.from(`\ufeff${tag('code=Z')}${tag('code=Y')}`, 'utf16le'),
    'a/index.php': `<script>document.write('${tag('code=W')}')</script>${deploy}`,
    'plain.html': '<p>No applet',
    'notes.txt': tag('code=NotInAPage'),
  });
  expect(applets.map(({ page, code }) => `${page} ${code}`)).toEqual([
    'a/index.php W',
    'a/index.php D',
    'b c.HTM Z',
    'b c.HTM Y',
  ]);
  expect(pages).toBe(3);
});

test('--engine allows only what it names', async () => {
  const files = {
    'a.html': tag('code=apMenu', { menuItems: '{a,b}' }) + tag('code=A') + tag('code=Lost'),
    'A.class': A,
  };
  const verdicts = async (engine) => (await scanSite(files, { engine })).applets.map(({ verdict }) => verdict);
  expect(await verdicts('port')).toEqual(['port', 'unsupported', 'missing']);
  expect(await verdicts('bytecode')).toEqual(['missing', 'bytecode', 'missing']);
});

test("--origin finds files by the site's old address", async () => {
  const files = {
    'a.html': tag('code=A archive=http://www.old.example/~ann/lib/a.jar'),
    'lib/a.jar': jar({ 'A.class': A }),
  };
  expect(await scanApplet(files)).toMatchObject({
    verdict: 'missing',
    missing: ['http://www.old.example/~ann/lib/a.jar', 'A.class'],
  });
  expect(await scanApplet(files, { origins: ['old.example/~ann'] })).toMatchObject({
    verdict: 'bytecode',
    missing: [],
  });
});

test('a lost file that lies elsewhere is pointed to', async () => {
  const applet = await scanApplet({ 'a.html': tag('code=A'), 'old/a.class': A });
  expect(applet.elsewhere).toEqual({ 'A.class': ['old/a.class'] });
});

test('a lost class that start-up needs is a caution', async () => {
  expect(await scanApplet(withMethod('init', ...make('B')))).toMatchObject({
    verdict: 'bytecode',
    missing: ['B.class'],
    cautions: ['It needs B as it starts, so it will probably fail.'],
  });
});

test('what the sandbox refuses is a caution', async () => {
  const lines = [
    ['invokespecial', 'java/net/Socket', '<init>', '()V'],
    ['invokestatic', 'java/lang/System', 'loadLibrary', '(Ljava/lang/String;)V'],
  ];
  const { verdict, cautions } = await scanApplet(withMethod('click', ...lines));
  expect(verdict).toBe('bytecode');
  expect(cautions).toContain('It has code to open network connections and load native code, which is refused.');
});

describe('lost data', () => {
  test('is what parameters and constants plainly name, and is nowhere near', async () => {
    const strings = [
      'logo.gif',
      'packed.gif',
      'deep.au',
      '.gif',
      '_on.gif',
      '1.gif',
      'Could not load x.gif',
      'http://else.example/y.gif',
    ];
    const parameters = {
      data: 'scores.txt',
      frames: 'Here.gif|gone.jpg',
      stand: 'page.gif',
      link: 'next.txt',
      text: 'Hello, a.txt',
    };
    const applet = await scanApplet({
      'a.html': tag('code=A archive=a.jar', parameters),
      'a.jar': jar({
        'A.class': classFile('A', { methods: [method('go', ...strings.flatMap(mention))] }),
        'p/packed.gif': '',
      }),
      'sounds/deep.au': '.snd',
      'here.GIF': 'GIF89a',
      'page.gif': '<html><title>Not Found</title>',
    });
    expect(applet).toMatchObject({ verdict: 'bytecode', missing: ['scores.txt', 'gone.jpg', 'page.gif', 'logo.gif'] });
  });

  test("of a port is its data file, or the files that its parameters' pattern gives", async () => {
    const frames = { imagesource: 'pics', endimage: 3, soundsource: 'audio', sounds: '|pop.au' };
    const { applets } = await scanSite({
      'a.html': tag('code=Animator', frames) + tag('code=easy'),
      'pics/t2.gif': 'GIF89a',
    });
    expect(applets).toMatchObject([
      { verdict: 'port', missing: ['pics/T1.gif', 'pics/T3.gif', 'audio/pop.au'] },
      { verdict: 'port', missing: ['easy.dat'], cautions: ['Its data file is lost.'] },
    ]);
  });
});

describe('damage', () => {
  test('is named with its cause', async () => {
    const { applets, problems } = await scanSite({
      'a.html': tag('code=A') + tag('code=B archive=b.jar') + tag('', { jnlp_href: 'c.jnlp' }),
      'A.class': A.subarray(0, 30),
      'b.jar': jar({ 'B.class': 'junk' }),
      'c.jnlp': '<jnlp></jnlp>',
      'deep.html': `${'<div>'.repeat(20_001)}${tag('code=A')}`,
    });
    expect(applets).toMatchObject([
      { verdict: 'missing', damaged: [{ path: 'A.class', cause: expect.stringMatching(/\w/) }] },
      { verdict: 'missing', damaged: [{ path: 'b.jar!/B.class', cause: 'it is not a class file' }] },
      { verdict: 'missing', damaged: [{ path: 'c.jnlp', cause: expect.stringContaining('no <applet-desc>') }] },
    ]);
    expect(problems).toEqual([{ path: 'deep.html', cause: expect.stringMatching(/deep/) }]);
  });

  test('to any bytes of a class or a jar never ends the scan', async () => {
    const whole = classFile('A', {
      methods: [method('init', 'iconst_0', ['ifeq', 'x'], ...make(ABSENT), 'x:', ...mention('a.gif'))],
    });
    const edits = fc.sample(fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 }), 200);
    const mutants = edits.map((changes, index) => {
      const bytes = index % 2 ? jar({ 'A.class': whole }) : whole.slice();
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      return [`${index}/${index % 2 ? 'a.jar' : 'A.class'}`, bytes];
    });
    const page = edits.map((_, index) => tag(`code=A archive=a.jar codebase=${index}`)).join('');
    const { applets } = await scanSite({ 'a.html': page, ...Object.fromEntries(mutants) });
    expect(applets.filter(({ verdict }) => VERDICTS.includes(verdict))).toHaveLength(edits.length);
    expect(applets.some(({ damaged }) => damaged.length > 0)).toBe(true);
  });

  test('such as a circle of superclasses ends too', async () => {
    const files = { 'A.class': classFile('A', { superName: 'B' }), 'B.class': classFile('B', { superName: 'A' }) };
    expect((await scanApplet({ 'a.html': tag('code=A'), ...files })).verdict).toBe('unsupported');
  });
});

describe('what a method is certain to use', () => {
  const [NEW, GOTO, IFEQ, RETURN] = [187, 167, 153, 177];
  const pool = { className: (index) => (index === 9 ? 'java/lang/Throwable' : `C${index}`), member: () => 'member' };
  const uses = (code, handlers = []) =>
    certainUses(
      Uint8Array.from([
        0,
        0,
        0,
        0,
        0,
        0,
        0,
        code.length,
        ...code,
        0,
        handlers.length,
        ...handlers.flat().flatMap((value) => [0, value]),
      ]),
      pool,
    );

  test.each([
    [
      'neither arm of a branch, but what follows',
      [IFEQ, 0, 9, NEW, 0, 1, GOTO, 0, 6, NEW, 0, 2, NEW, 0, 3, RETURN],
      [],
      ['C3'],
    ],
    ['nothing after an early return', [NEW, 0, 1, IFEQ, 0, 4, RETURN, NEW, 0, 2, RETURN], [], ['C1']],
    [
      'a try block and what follows its handler',
      [NEW, 0, 1, GOTO, 0, 4, RETURN, NEW, 0, 2, RETURN],
      [[0, 3, 6, 8]],
      ['C1', 'C2'],
    ],
    ['nothing that a handler of errors guards', [NEW, 0, 1, NEW, 0, 2, RETURN], [[0, 3, 6, 9]], ['C2']],
    ['no case of a switch', [171, 0, 0, 0, 0, 0, 0, 15, 0, 0, 0, 0, NEW, 0, 1, NEW, 0, 2, RETURN], [], ['C2']],
    ['no operand as an opcode', [196, 132, 0, NEW, 0, NEW, 16, NEW, NEW, 0, 1, RETURN], [], ['C1']],
  ])('is %s', (_, code, handlers, expected) => {
    expect(uses(code, handlers)).toEqual(expected);
  });

  test('is a list or a FormatError for any bytes', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(255), { maxLength: 100, size: 'max' }), (code) => {
        try {
          return Array.isArray(uses(code));
        } catch (error) {
          return error instanceof FormatError;
        }
      }),
    );
  });
});
