import { resolveReference } from './addresses.ts';
import type { Embedding, TagNode } from './embedding.ts';
import { classNameOf, readEmbedding } from './read-embedding.ts';
import { parseXml } from './xml.ts';

/** In characters. Real files have a few thousand. */
const MAX_JNLP_LENGTH = 1_000_000;

export interface JnlpSource {
  /** The file's address, relative to the page. */
  readonly href: string | undefined;
  /** The file's XML, already decoded from Base64. It comes before `href`, and the page's address is its own. */
  readonly embedded: string | undefined;
}

function decodeEmbedded(base64: string): string | undefined {
  try {
    const binary = atob(base64);
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const label = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(binary)?.[1];
    return new TextDecoder(label).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Where an applet's JNLP file is, if it has one. A damaged embedded file gives way to `jnlp_href`. */
export function jnlpSource({ parameters }: Embedding): JnlpSource | undefined {
  const href = parameters.get('jnlp_href') || undefined;
  const base64 = parameters.get('jnlp_embedded') || undefined;
  const embedded = base64 && (decodeEmbedded(base64) ?? (href ? undefined : base64));
  return href || embedded ? { href, embedded } : undefined;
}

/** Where the file that `jnlp_href` names may lie: by the page, or else by the code base. */
export function jnlpAddresses({ codebase }: Embedding, href: string, page: URL): URL[] {
  const folders = [page, resolveReference(`${codebase ?? '.'}/`, page) ?? page];
  return folders.flatMap((folder) => resolveReference(href, folder) ?? []);
}

function childrenNamed(node: TagNode, name: string): TagNode[] {
  return node.children.filter((child) => child.name === name);
}

/** The jars, the main one first. Those for one operating system hold native code, which nothing here can use. */
function jarsOf(jnlp: TagNode, codebase: URL): string[] {
  const isMain = (jar: TagNode): number => Number(jar.attributes.get('main') === 'true');
  return childrenNamed(jnlp, 'resources')
    .filter(({ attributes }) => !attributes.has('os'))
    .flatMap((resources) => childrenNamed(resources, 'jar'))
    .sort((a, b) => isMain(b) - isMain(a))
    .flatMap(({ attributes }) => attributes.get('href')?.trim() || [])
    .map((href) => (href.startsWith(codebase.href) ? href.slice(codebase.href.length) : href));
}

function readJnlp(xml: string): { jnlp: TagNode; described: Embedding; code: string } {
  if (xml.length > MAX_JNLP_LENGTH) throw new RangeError(`it is longer than ${MAX_JNLP_LENGTH} characters`);
  if (/^\s*<(?:!doctype\s+)?html/i.test(xml)) throw new SyntaxError('it is a web page, not a JNLP file');
  const jnlp = parseXml(xml).find(({ name }) => name === 'jnlp');
  if (!jnlp) throw new SyntaxError('it has no <jnlp> element');
  const [description] = childrenNamed(jnlp, 'applet-desc');
  const described = description && readEmbedding({ ...description, name: 'applet' });
  if (!described) throw new SyntaxError('it has no <applet-desc>, so it describes no applet');
  const code = description.attributes.get('main-class')?.trim();
  if (!code) throw new SyntaxError('its <applet-desc> has no main-class');
  return { jnlp, described, code };
}

/**
 * The applet that a tag and its JNLP file describe together. By the deployment guide, code, codebase and archive come
 * from the file; size, name and parameters from the tag where both have them. Throws an Error that names the file.
 */
export function applyJnlp(embedding: Embedding, xml: string, jnlpUrl: URL): Embedding {
  try {
    const { jnlp, described, code } = readJnlp(xml);
    const folder = new URL('.', jnlpUrl);
    const written = jnlp.attributes.get('codebase')?.trim();
    // `$$codebase` was filled in by a servlet, with the file's own folder.
    const stated =
      (written && !written.includes('$$') && resolveReference(written.replace(/\/?$/, '/'), folder)) || folder;
    return {
      code,
      className: classNameOf(code),
      // On another host, the code base is where this very file once was.
      codebase: (stated.host === folder.host ? stated : folder).href,
      archives: jarsOf(jnlp, stated),
      serialized: undefined,
      name: embedding.name ?? described.name,
      width: embedding.width ?? described.width,
      height: embedding.height ?? described.height,
      parameters: new Map([...described.parameters, ...embedding.parameters]),
    };
  } catch (cause) {
    const file = jnlpUrl.pathname.split('/').at(-1) || jnlpUrl.pathname;
    throw new Error(`${file}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}
