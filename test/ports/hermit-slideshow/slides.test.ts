import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange } from '../../../shims/ports/hermit-slideshow/arrangement.ts';
import { CHARACTER_LIMIT, parseSlides, SLIDE_LIMIT } from '../../../shims/ports/hermit-slideshow/slides.ts';

const parse = (data, syntax = {}) => parseSlides(data, { open: '<', close: '>', ...syntax });

test.each([
  [
    'pics/a.jpg,31 | A cat | cat.html,main | K9',
    { picture: 'pics/a.jpg', layout: 31, caption: 'A cat', link: 'cat.html', target: 'main', ident: 'K9' },
  ],
  ['a.gif | * |  | 01', { picture: 'a.gif', caption: '', link: undefined, ident: '01' }],
  ['*,12|Words only', { picture: undefined, layout: 12, caption: 'Words only' }],
  ['a,b.gif||0,1,2.html', { picture: 'a,b.gif', layout: undefined, link: '0,1,2.html', target: undefined }],
  ['a.gif||javascript:go(1,2)', { link: 'javascript:go(1,2)', target: undefined }],
])('the tag %s', (fields, slide) => {
  expect(parse(`<SHOW=${fields}></SHOW>`)).toMatchObject({ slides: [slide], mistakes: [] });
});

test('text is reflowed, and only the paragraph character breaks it', () => {
  const { slides } = parse('notes [show=a.gif]\n one\n\n  <two> ^three\n[/Show] more', {
    open: '[',
    close: ']',
    paragraph: '^',
  });
  expect(slides.map(({ text }) => text)).toEqual(['one <two>\n\nthree']);
});

test('each mistake has its line, and every slide is kept', () => {
  const { slides, mistakes } = parse(
    ['<SHOW=a.gif,44>one', '', '<SHOW=b.gif|Bee', 'two</SHOW>', '</SHOW>', '<SHOW=c.gif>three'].join('\n'),
  );
  expect(slides.map(({ picture, text }) => `${picture} ${text}`)).toEqual(['a.gif one', 'b.gif two', 'c.gif three']);
  expect(mistakes.map(({ line, cause }) => `${line} ${cause}`)).toEqual([
    '1 "44" is no layout; those are 10-12, 20-22, 30-32',
    '1 this SHOW has no /SHOW',
    '3 the SHOW tag has no closing ">"',
    '5 this /SHOW closes nothing',
    '6 this SHOW has no /SHOW',
  ]);
});

test('data past a limit is refused', () => {
  expect(parse('<SHOW></SHOW>'.repeat(SLIDE_LIMIT)).slides).toHaveLength(SLIDE_LIMIT);
  expect(parse('<SHOW></SHOW>'.repeat(SLIDE_LIMIT + 1)).refusal).toContain('slides');
  expect(parse(' '.repeat(CHARACTER_LIMIT + 1)).refusal).toContain('characters');
});

test('spacing and blank lines change nothing', () => {
  const word = fc.stringMatching(/^[a-z]{2,8}$/);
  const gap = fc.stringMatching(/^[ \t\n]{1,4}$/);
  fc.assert(
    fc.property(fc.array(fc.tuple(word, word, word)), gap, (records, space) => {
      const data = records.map(([a, b, c]) => `<SHOW= ${a}.gif | ${b} ${c} > ${c} ${b} </SHOW> `).join('');
      const { slides, mistakes } = parse(data.replaceAll(' ', space));
      expect(mistakes).toEqual([]);
      expect(slides).toMatchObject(
        records.map(([a, b, c]) => ({ picture: `${a}.gif`, caption: `${b} ${c}`, text: `${c} ${b}` })),
      );
    }),
  );
});

test('any data, with any delimiter, gives a slide for each opening tag', () => {
  const pieces = fc.array(fc.constantFrom('@SHOW=', '@/SHOW ', '>', '|', ',', '21', ' ', '\n', 'a.gif'));
  fc.assert(
    fc.property(pieces, fc.constantFrom(...'<{[(\\^$.*+?'), (parts, open) => {
      const { slides } = parse(parts.join('').split('@').join(open), { open });
      expect(slides).toHaveLength(parts.filter((part) => part === '@SHOW=').length);
    }),
  );
});

test.each([
  [10, 0, { x: 46, y: 0, width: 54, height: 80 }, 'left'],
  [21, 30, { x: 0, y: 26, width: 100, height: 54 }, 'center'],
  [32, 60, { x: 0, y: 0, width: 54, height: 80 }, 'right'],
])('layout %d', (layout, x, text, alignment) => {
  const size = { width: 40, height: 20 };
  const area = { x: 0, y: 0, width: 100, height: 80 };
  expect(arrange(area, layout, size)).toEqual({ picture: { x, y: 0, ...size }, text, alignment });
});
