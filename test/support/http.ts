import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { onTestFinished } from 'vitest';

/** Sends `path` exactly as written, and gives the reply as a stream. `fetch` would tidy it, follow and decompress. */
export async function open(site, path, headers = {}, method = 'GET') {
  const [response] = await once(request(site, { path, headers, method, agent: false }).end(), 'response');
  return response;
}

/** Gives `{ status, headers, body, text }`, where `text` has a character for each byte. */
export async function get(site, path, headers = {}, method = 'GET') {
  const response = await open(site, path, headers, method);
  const body = Buffer.concat(await response.toArray());
  return { status: response.statusCode, headers: response.headers, body, text: body.toString('latin1') };
}

/** Runs a loopback web server for this test. Gives its `url`, ending in `/`, and the `requests` that it has had. */
export async function startUpstream(handler) {
  const requests = [];
  const server = createServer((incoming, response) => {
    requests.push(incoming);
    handler(incoming, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}/`, requests, stop };
}
