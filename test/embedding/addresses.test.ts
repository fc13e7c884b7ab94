import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codeBaseCandidates, resolveReference, toOriginal, toServed } from '../../shims/embedding/addresses.ts';

const PAGE = new URL('http://site.example/moon/cafe/page.html?x=1#top');
const SERVER = new URL('http://127.0.0.1:8080/some/page.html');
const candidates = (codebase) => codeBaseCandidates({ codebase }, PAGE).map((url) => url.pathname);

describe('resolveReference', () => {
  test.each([
    [' images\\my cup.gif ', 'http://site.example/moon/cafe/images/my%20cup.gif'],
    ['..\\a.cgi?path=a\\b', 'http://site.example/moon/a.cgi?path=a\\b'],
    ['file:///C|/web/a.gif', 'file:///C:/web/a.gif'],
    ['C:\\web\\a.gif', 'file:///C:/web/a.gif'],
    ['/D|/web/', 'file:///D:/web/'],
    ["javascript:say('a\\nb')", "javascript:say('a\\nb')"],
    ['http://', undefined],
  ])('%s', (reference, expected) => {
    expect(resolveReference(reference, PAGE)?.href).toBe(expected);
  });
});

describe('codeBaseCandidates', () => {
  test.each([undefined, '.', './', '../cafe', 'http://'])("%s is the page's folder alone", (codebase) => {
    expect(candidates(codebase)).toEqual(['/moon/cafe/']);
  });

  test.each([
    ['classes', '/moon/cafe/classes/'],
    ['..', '/moon/'],
    ['../../../..', '/'],
    ['..\\java\\', '/moon/java/'],
    ['/java', '/java/'],
    ['http://dead.example/java/v2', '/java/v2/'],
    ['file:///C|/My Site/moon/cafe', '/moon/cafe/'],
    ['file:///C|/My Site/moon/java', '/moon/java/'],
  ])('%s starts with %s', (codebase, first) => {
    expect(candidates(codebase)[0]).toBe(first);
  });

  test.each([
    ['file:///C|/Web/Site/_classes/', '/moon/_classes/'],
    ['C:\\Web\\java', '/java/'],
    ['http://dead.example/~ada/java/clock/', '/moon/cafe/java/clock/'],
    ['lost', '/moon/cafe/'],
  ])('%s includes %s', (codebase, path) => {
    expect(candidates(codebase)).toContain(path);
  });

  test('are few, distinct folders on the host of the page', () => {
    const piece = fc.constantFrom('/', '//', '\\', '..', 'a', 'b:', 'C|', 'file:', 'http:', 'x.example', '?', '#', ' ');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
        const urls = codeBaseCandidates({ codebase: pieces.join('') }, PAGE).map(String);
        for (const url of urls) expect(url).toMatch(/^http:\/\/site\.example\/(?:[^?#]*\/)?$/);
        expect(new Set(urls).size).toBe(urls.length);
        expect(urls.length).toBeLessThan(30);
      }),
      { numRuns: 500 },
    );
  });
});

describe('old and served addresses', () => {
  const settings = {
    engine: 'auto',
    origins: ['http://www.old.example/~ada/', 'http://mirror.example:81/'],
    root: '/',
  };

  test.each([
    ['http://www.old.example/~ada/a/b.html?q#f', 'http://127.0.0.1:8080/a/b.html?q#f'],
    ['https://OLD.example/%7Eada/B.gif', 'http://127.0.0.1:8080/B.gif'],
    ['http://old.example/~ada', 'http://127.0.0.1:8080/'],
    ['http://old.example/~ada//other.example/', 'http://127.0.0.1:8080/other.example/'],
    ['http://www.mirror.example:81/x', 'http://127.0.0.1:8080/x'],
  ])('%s is served', (url, expected) => {
    expect(toServed(new URL(url), settings, SERVER).href).toBe(expected);
  });

  test.each([
    'http://old.example/~adam/',
    'http://old.example/',
    'http://mirror.example/x',
    'http://old.example.net/~ada/',
    'ftp://old.example/~ada/',
    'mailto:ada@old.example',
  ])('%s is not of the site', (url) => {
    expect(toServed(new URL(url), settings, SERVER).href).toBe(url);
  });

  test('a served address goes back to the first origin, and from there to itself', () => {
    const inFolder = { ...settings, root: '/site/' };
    const served = new URL('/site/a/b.html?q#f', SERVER);
    const original = toOriginal(served, inFolder, SERVER);
    expect(original.href).toBe('http://www.old.example/~ada/a/b.html?q#f');
    expect(toServed(original, inFolder, SERVER).href).toBe(served.href);
    expect(toOriginal(SERVER, inFolder, SERVER)).toBe(SERVER);
    expect(toOriginal(PAGE, settings, SERVER)).toBe(PAGE);
    expect(toOriginal(served, { ...settings, origins: [] }, SERVER)).toBe(served);
  });
});
