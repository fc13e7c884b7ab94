import type { AppletContext, DataFile } from '../../../host/api/context.ts';
import type { ItemSource } from './parse-items.ts';

/** Java's names for character sets, where they are not the web's. */
const ENCODING_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(?:cp|ms)(125\d|874)$/, 'windows-$1'],
  [/^(?:iso)?8859-(\d+)$/, 'iso-8859-$1'],
  [/^(?:cp|ms)936$|^euc-cn$/, 'gbk'],
  [/^(?:cp|ms)949$/, 'euc-kr'],
  [/^(?:cp|ms)950$/, 'big5'],
  [/^(?:iso2022jp|jis)$/, 'iso-2022-jp'],
  [/^maccyrillic$/, 'x-mac-cyrillic'],
  [/^macroman$/, 'macintosh'],
  [/^tis620$/, 'tis-620'],
];

/** Where a file may be: by the code base, as the originals had it, or else by the page. */
export function addressesOf(context: AppletContext, reference: string): URL[] {
  const addresses = [context.getCodeBase(), context.getDocumentBase()]
    .map((base) => context.resolve(reference, base))
    .filter((url) => url !== undefined);
  return addresses[0]?.href === addresses[1]?.href ? addresses.slice(0, 1) : addresses;
}

function decoderFor(javaName: string): TextDecoder | undefined {
  const name = javaName.toLowerCase().replaceAll('_', '-');
  try {
    return new TextDecoder(ENCODING_NAMES.reduce((label, [java, web]) => label.replace(java, web), name));
  } catch {
    return undefined;
  }
}

function startsWithByteOrderMark([first, second]: Uint8Array): boolean {
  return (
    (first === 0xef && second === 0xbb) || (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff)
  );
}

/** The host guesses a file's character set. The `encoding` parameter says what it is. */
async function textOf(context: AppletContext, file: DataFile): Promise<string> {
  const encoding = context.getParameter('encoding')?.trim();
  if (!encoding) return file.text;
  const decoder = decoderFor(encoding);
  if (!decoder) {
    context.report('BAD_PARAMETER', `The parameter encoding is "${encoding}", which is no known character set.`);
    return file.text;
  }
  const result = await context.files.read(file.url);
  return result.found && !startsWithByteOrderMark(result.bytes) ? decoder.decode(result.bytes) : file.text;
}

/** The text of `menuItemsFile`, or failing that of `menuItems`. */
export async function readItemSource(
  context: AppletContext,
  file: DataFile | undefined,
): Promise<ItemSource | undefined> {
  const delimiters = context.getParameter('delimiter') || ',';
  if (file) return { name: file.name, text: await textOf(context, file), delimiters };
  const text = context.getParameter('menuItems');
  const name = `${context.getDocumentBase().pathname}, parameter menuItems`;
  return text === undefined ? undefined : { name, text, delimiters };
}
