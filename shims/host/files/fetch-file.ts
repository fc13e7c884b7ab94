import type { FileResult } from '../api/context.ts';
import type { Method } from '../environment.ts';

/** The x-user-defined charset gives the bytes from 0x80 up as these characters. */
const BEYOND_BYTES = /[^\0-\x7f\uf780-\uf7ff]/;

function refused(status: number): FileResult {
  return { found: false, status, outside: false, cause: `the server answered ${status}` };
}

function unanswered(): FileResult {
  return { found: false, status: 0, outside: false, cause: 'the server gave no answer' };
}

export async function fetchFile(url: URL, method: Method): Promise<FileResult> {
  try {
    // This mode also refuses a redirect to another host.
    const response = await fetch(url, { method, mode: 'same-origin' });
    if (!response.ok) return refused(response.status);
    return { found: true, bytes: new Uint8Array(await response.arrayBuffer()), headers: new Map(response.headers) };
  } catch {
    return unanswered();
  }
}

/** A blocking request gives only text, and obeys a BOM whatever it is told. Such a file comes back as UTF-8. */
function bytesOf(text: string): Uint8Array {
  if (BEYOND_BYTES.test(text)) return new TextEncoder().encode(`\ufeff${text}`);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

export function fetchFileNow(url: URL, method: Method): FileResult {
  const request = new XMLHttpRequest();
  try {
    request.open(method, url, false);
    request.overrideMimeType('text/plain; charset=x-user-defined');
    request.send();
  } catch {
    return unanswered();
  }
  if (request.status < 200 || request.status > 299) return refused(request.status);
  const headers = new Map<string, string>();
  for (const [, name = '', value = ''] of request.getAllResponseHeaders().matchAll(/^(.+?): (.*)/gm)) {
    headers.set(name, value);
  }
  return { found: true, bytes: bytesOf(request.responseText), headers };
}
