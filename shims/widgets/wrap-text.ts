import type { Font } from '../graphics/types.ts';

type Measure = Pick<Font, 'stringWidth'>;

/** Breaks text into lines of at most `width` pixels: at line ends, at spaces, and inside a word that fits no line. */
export function wrapText(text: string, font: Measure, width: number): string[] {
  return text.split('\n').flatMap((paragraph) => wrapParagraph(paragraph, font, width));
}

function wrapParagraph(paragraph: string, font: Measure, width: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const [, spaces = '', word = ''] of paragraph.trimEnd().matchAll(/( *)([^ ]+)/g)) {
    if (font.stringWidth(line + spaces + word) <= width) {
      line += spaces + word;
      continue;
    }
    if (line) lines.push(line);
    line = '';
    for (const character of word) {
      if (line && font.stringWidth(line + character) > width) {
        lines.push(line);
        line = '';
      }
      line += character;
    }
  }
  lines.push(line);
  return lines;
}
