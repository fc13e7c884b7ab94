import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import mime from 'mime';
import { startUpstream } from './http.ts';

/** Sends the file at exactly this path, or a 404. Gives whether there was one. */
export async function sendFile(response, path) {
  const body = await readFile(path).catch(() => undefined);
  response.writeHead(body ? 200 : 404, { 'content-type': mime.getType(path) ?? 'application/octet-stream' }).end(body);
  return body !== undefined;
}

/** A plain web host with a folder below `prefix`. It forgives nothing, and `lost` collects what it was asked in vain. */
export async function staticHost(folder, prefix = '/museum/old%20site/') {
  const lost = [];
  const { url } = await startUpstream(async (request, response) => {
    const [path] = request.url.split('?');
    const file = path.startsWith(prefix) ? unescape(path.slice(prefix.length)).replace(/(^|\/)$/, '$1index.html') : '.';
    const found = await sendFile(response, join(folder, Buffer.from(file, 'latin1').toString()));
    if (!found && path !== '/favicon.ico') lost.push(path);
  });
  return { url: url + prefix.slice(1), lost };
}
