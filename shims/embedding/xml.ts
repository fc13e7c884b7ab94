import type { TagNode } from './embedding.ts';

interface XmlElement extends TagNode {
  readonly children: XmlElement[];
}

/** Text, a comment, a CDATA section, a declaration, or a tag: its `/`, its name, its attributes and its last `/`. */
const TOKEN =
  /[^<]+|<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<!DOCTYPE[^>]*>|<(\/?)([\w:.-]+)((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>/isy;
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const LAST_CODE_POINT = 0x10ffff;

/** An `&` that starts no entity stays, as authors often left one in an address. */
function withoutEntities(value: string): string {
  return value.replace(/&(#?)(\w+);/g, (entity, isNumber: string, name: string) => {
    if (!isNumber) return ENTITIES.get(name) ?? entity;
    const code = Number(`0${name}`);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : entity;
  });
}

function attributesOf(source: string): Map<string, string> {
  return new Map(
    Array.from(source.matchAll(ATTRIBUTE), ([, name = '', double, single = '']) => [
      name.toLowerCase(),
      withoutEntities(double ?? single),
    ]),
  );
}

/** The outermost elements of an XML text, without their text. Throws a SyntaxError that starts with the line. */
export function parseXml(xml: string): readonly TagNode[] {
  const top: XmlElement[] = [];
  const open: XmlElement[] = [];
  let offset = 0;
  const mistake = (cause: string): Error =>
    new SyntaxError(`line ${xml.slice(0, offset).split(/\r\n?|\n/).length}: ${cause}`);
  for (; offset < xml.length; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const [token, isEnd, tagName, attributes = '', isEmpty] = TOKEN.exec(xml) ?? [];
    if (!token) throw mistake('a tag is not well formed');
    const name = tagName?.toLowerCase();
    if (name && isEnd) {
      const expected = open.pop()?.name;
      if (name !== expected) throw mistake(`</${name}> ${expected ? `comes before </${expected}>` : 'ends nothing'}`);
    } else if (name) {
      const element = { name, attributes: attributesOf(attributes), children: [] };
      (open.at(-1)?.children ?? top).push(element);
      if (!isEmpty) open.push(element);
    }
  }
  if (open.length > 0) throw mistake(`</${open.at(-1)?.name}> is missing`);
  return top;
}
