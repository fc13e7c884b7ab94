import { connect } from 'node:net';

const CONNECTIONS = 32;

/** The length of a reply, head and body, from its first bytes. */
function replyLength(start: Buffer): number {
  const headLength = start.indexOf('\r\n\r\n') + 4;
  const head = start.toString('latin1', 0, headLength);
  const bodyLength = /^content-length: (\d+)/im.exec(head)?.[1];
  if (!head.startsWith('HTTP/1.1 200') || !bodyLength) throw new Error(`Unexpected reply:\n${head}`);
  return headLength + Number(bodyLength);
}

async function converse({ hostname, port, host }: URL, nextPath: () => string | undefined): Promise<void> {
  const socket = connect(Number(port), hostname);
  const ask = (): boolean => {
    const path = nextPath();
    if (path !== undefined) socket.write(`GET ${path} HTTP/1.1\r\nHost: ${host}\r\n\r\n`);
    return path !== undefined;
  };
  if (!ask()) return void socket.destroy();
  let awaited = 0;
  for await (const chunk of socket) {
    awaited = (awaited || replyLength(chunk)) - chunk.length;
    if (awaited === 0 && !ask()) return;
  }
  throw new Error('The server closed a connection.');
}

/** Requests paths until there are no more. It uses bare sockets, as Node's HTTP client is slower than our server. */
export async function load(server: URL, nextPath: () => string | undefined): Promise<void> {
  await Promise.all(Array.from({ length: CONNECTIONS }, () => converse(server, nextPath)));
}

/** Asks for one path over and over, and gives the number of replies. */
export async function repeatFor(server: URL, path: string, milliseconds: number): Promise<number> {
  const start = performance.now();
  let count = 0;
  await load(server, () => {
    if (performance.now() - start > milliseconds) return undefined;
    count++;
    return path;
  });
  return count;
}
