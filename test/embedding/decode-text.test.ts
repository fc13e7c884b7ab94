import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, isWebPage } from '../../shims/embedding/decode-text.ts';

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  utf16be,
  (text) => utf16be(`\ufeff${text}`),
];

test('every way of saving a text gives the same text', () => {
  const line = fc.string({ unit: fc.constantFrom(...'abc ,;\té€Яя'), maxLength: 8 }).map((text) => `item ${text}`);
  const saving = [
    fc.constantFrom(...ENCODINGS),
    fc.constantFrom('\n', '\r', '\r\n', '\r\r\n'),
    fc.constantFrom('', '\x1a'),
  ];
  fc.assert(
    fc.property(fc.array(line, { minLength: 1 }), ...saving, (lines, encode, lineEnd, endMark) => {
      expect(decodeText(encode(lines.join(lineEnd) + endMark), 'windows-1252')).toBe(lines.join('\n'));
    }),
  );
});

test.for([
  ['UTF-8', '636166e9', 'café'],
  ['Shift_JIS', '93fa967b', '日本'],
  ['KOI8-R', 'c4c1', 'да'],
  ['ISO-2022-JP', '1b2442467c4b5c1b2842', '日本'],
])('bytes that are not UTF-8 are read, in a page of %s', ([charset, hex, text]) => {
  expect(decodeText(Buffer.from(hex, 'hex'), charset)).toBe(text);
});

test('blank lines survive with any line end', () => {
  expect(['a\r\rb', 'a\r\n\r\nb'].map((text) => decodeText(Buffer.from(text), 'UTF-8'))).toEqual(['a\n\nb', 'a\n\nb']);
});

test('any bytes give a text with no CR', () => {
  fc.assert(fc.property(fc.uint8Array(), (bytes) => !decodeText(bytes, 'windows-1252').includes('\r')));
});

test.for([
  ['\ufeff\n<!DOCTYPE HTML PUBLIC "">', true],
  ['<HEAD><TITLE>404', true],
  ['<?xml version="1.0"?>\n<html xmlns="">', true],
  ['<?xml version="1.0"?><jnlp>', false],
  ['<header>', false],
  ['title <html>', false],
])('%j is a web page: %s', ([text, expected]) => {
  expect(isWebPage(Buffer.from(text))).toBe(expected);
});
