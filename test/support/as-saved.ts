const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** Ways in which people's editors changed a data file's lines, none of which changes its meaning. */
export const LINE_HABITS = {
  'CRLF line ends': (text) => text.replaceAll('\n', '\r\n'),
  'CR line ends': (text) => text.replaceAll('\n', '\r'),
  'a byte-order mark': (text) => `\ufeff${text}`,
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
  'trailing spaces': (text) => text.replaceAll('\n', ' \t\n'),
  indentation: (text) => text.replace(/^/gm, '\t'),
  'no last line end': (text) => text.trimEnd(),
  "DOS's end-of-file mark": (text) => `${text}\x1a`,
};

/** The bytes of a text of Latin-1 characters, by encoding. */
export const ENCODINGS = {
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  'windows-1252': (text) => Buffer.from(text, 'latin1'),
};
