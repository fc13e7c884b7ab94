import type { Embedding, Length, TagNode } from './embedding.ts';

/** The Java Plug-in's class ids (any version; one version or family), and the schemes that name a class. */
const JAVA_CLASS_ID = /^(?:clsid:\s*(?:8AD9C840-|CAFEEFAC-)|java(?:program)?:)/i;
const CLASS_IN_ID = /^(?:java(?:program)?:(.+)|([^:]+\.class))$/i;
const JAVA_TYPE = /^application\/(?:x-)?java(?:-(?:applet|bean|vm|archive|serialized-object))?\s*(?:;|$)/i;
const PLUG_IN_INSTALLER = /\.(?:cab|exe)\b|#version=/i;
/** Commas; also the spaces of HTML 4's `<object>` and the semicolons of a class path, between two archives only. */
const ARCHIVE_SEPARATOR = /,|(?<=\.(?:jar|zip))[;\s]+(?=[^,;\s=]+\.(?:jar|zip))/i;
/** The start of a CODE that can be no package: a host with its folders, or a way up. */
const FOLDER_IN_CODE = /^(?:\w+:\/\/.*\/|(?:\.\.[/\\])+)/;
const LENGTH = /^["']?\s*\+?(\d+\.?\d*|\.\d+)\s*(%|[a-z]*)/i;
const PIXELS_PER_UNIT = new Map([
  ['pt', 96 / 72],
  ['pc', 16],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['em', 16],
]);
/** How many forms of one applet may nest: real pages have up to three. */
const MAX_FORMS = 8;

/** The elements that can stand for an applet. */
export const EMBEDDING_TAGS: readonly string[] = ['applet', 'object', 'embed'];

/** Period browsers trimmed a value, and joined the lines of a folded one: Sun's own demos fold in mid-word. */
function unfold(value: string): string {
  // Not String.trim, which would also take the no-break spaces that authors used to keep a blank.
  let start = 0;
  let end = value.length;
  while (start < end && value.charAt(start) <= ' ') start++;
  while (start < end && value.charAt(end - 1) <= ' ') end--;
  return value.slice(start, end).replace(/[\r\n]/g, '');
}

/** For names of files and classes, where a quote can only be the author's slip. */
function withoutQuotes(value: string | undefined): string | undefined {
  return value?.replace(/^["']|["']$/g, '').trim() || undefined;
}

/** A doubled quote or a comma between two attributes becomes part of the second one's name. */
function withoutStrayMarks(node: TagNode): TagNode {
  const attributes = new Map<string, string>();
  for (const [written, value] of node.attributes) {
    const name = written.replace(/^["',;]+/, '');
    if (name && !attributes.has(name)) attributes.set(name, value);
  }
  return { name: node.name, attributes, children: [] };
}

/** An element's own PARAMs and nested forms, through any fallback markup. A loop, as fallback can nest deeply. */
function partsOf(node: TagNode): TagNode[] {
  const parts: TagNode[] = [];
  const pending = [...node.children].reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.name === 'param' || EMBEDDING_TAGS.includes(next.name)) parts.push(next);
    else for (const child of [...next.children].reverse()) pending.push(child);
  }
  return parts;
}

/** Of PARAMs that share a name the last wins, as in the table that Java kept them in. */
function paramsOf(parts: readonly TagNode[]): Map<string, string> {
  const params = new Map<string, string>();
  for (const { name, attributes } of parts) {
    const key = name === 'param' && withoutQuotes(attributes.get('name'));
    if (key) params.set(key.toLowerCase(), unfold(attributes.get('value') ?? ''));
  }
  return params;
}

function isJava({ name, attributes }: TagNode, parameters: Embedding['parameters']): boolean {
  if (name === 'applet') return true;
  const classId = parameters.get('classid');
  if (classId) return JAVA_CLASS_ID.test(classId) || CLASS_IN_ID.test(classId);
  const type = attributes.get('type') ?? parameters.get('codetype') ?? parameters.get('type');
  if (type) return JAVA_TYPE.test(type.trim());
  return parameters.has('code') || parameters.has('java_code');
}

function lengthOf({ attributes }: TagNode, side: 'width' | 'height'): Length | undefined {
  const styled = attributes
    .get('style')
    ?.split(';')
    .map((declaration) => declaration.split(':'))
    .findLast(([property]) => property?.trim().toLowerCase() === side)?.[1];
  const fromStyle = LENGTH.exec(styled?.trim() ?? '');
  const [, number, unit = ''] = fromStyle ?? LENGTH.exec(attributes.get(side)?.trim() ?? '') ?? [];
  if (number === undefined) return undefined;
  if (unit === '%') return { value: Number(number), unit };
  // A style has units. In an attribute, browsers read the digits and dropped the rest.
  const scale = (fromStyle && PIXELS_PER_UNIT.get(unit.toLowerCase())) || 1;
  return { value: Math.floor(Number(number) * scale), unit: 'px' };
}

/** CODE as a class name: with dots, and without `.class`, an author's `.java`, or HTTrack's `.html` for a lost class. */
export function classNameOf(code: string): string {
  return code
    .replace(FOLDER_IN_CODE, '')
    .replace(/\.(?:class|java|html)$/i, '')
    .replace(/[/\\]+/g, '.')
    .replace(/^\.+/, '');
}

function readForm(node: TagNode, parts: readonly TagNode[]): Embedding | undefined {
  const params = paramsOf(parts);
  const parameters = new Map(params);
  for (const [name, value] of node.attributes) {
    const isInstaller = name === 'codebase' && node.name === 'object' && PLUG_IN_INSTALLER.test(value);
    if (!isInstaller && !parameters.has(name)) parameters.set(name, unfold(value));
  }
  if (!isJava(node, parameters)) return undefined;

  const given = (name: string): string | undefined => withoutQuotes(parameters.get(name));
  const attribute = (name: string): string | undefined => withoutQuotes(unfold(node.attributes.get(name) ?? ''));
  // An <applet> has its own attributes for these, and a PARAM of the same name may be meant for the applet itself.
  const setting = (name: string): string | undefined =>
    given(`java_${name}`) ?? (node.name === 'applet' ? attribute(name) : undefined) ?? given(name);
  const [, named, file] = CLASS_IN_ID.exec(given('classid') ?? '') ?? [];
  const code = setting('code') ?? named ?? file ?? '';
  const isInstalled = /^clsid:/i.test(given('classid') ?? '') && !params.has('codebase');
  const archives = [given('cache_archive'), given('cache_archive_ex'), setting('archive')]
    .flatMap((list) => list?.split(ARCHIVE_SEPARATOR) ?? [])
    .map((entry) => entry.replace(/;.*/, '').trim());
  return {
    code,
    className: classNameOf(code),
    codebase: (isInstalled ? given('java_codebase') : setting('codebase')) ?? FOLDER_IN_CODE.exec(code)?.[0],
    archives: [...new Set(archives)].filter(Boolean),
    serialized: setting('object'),
    name: attribute('name') ?? attribute('id') ?? (node.name === 'applet' ? undefined : given('name')),
    width: lengthOf(node, 'width'),
    height: lengthOf(node, 'height'),
    parameters,
  };
}

function namesCode({ code, serialized, parameters }: Embedding): boolean {
  return Boolean(code || serialized || parameters.has('jnlp_href') || parameters.has('jnlp_embedded'));
}

/**
 * What an element asks for, or undefined if it is no applet. The outermost form that names a class decides, as it did
 * in a browser that understood it; a form nested in it fills in only what it leaves out.
 */
export function readEmbedding(node: TagNode): Embedding | undefined {
  let outer: Embedding | undefined;
  let form = EMBEDDING_TAGS.includes(node.name) ? node : undefined;
  for (let depth = 0; form && depth < MAX_FORMS; depth++) {
    const parts = partsOf(form);
    const inner = readForm(withoutStrayMarks(form), parts);
    if (!inner) break;
    outer = outer ? merge(outer, inner) : inner;
    form = parts.find(({ name }) => name !== 'param');
  }
  return outer;
}

function merge(outer: Embedding, inner: Embedding): Embedding {
  const isWhole = namesCode(outer);
  if (isWhole && outer.className !== inner.className) return outer;
  const main = isWhole ? outer : inner;
  return {
    ...main,
    archives: main.archives.length > 0 ? main.archives : [...outer.archives, ...inner.archives],
    codebase: outer.codebase ?? inner.codebase,
    name: outer.name ?? inner.name,
    width: outer.width ?? inner.width,
    height: outer.height ?? inner.height,
    parameters: new Map([...inner.parameters, ...outer.parameters]),
  };
}
