import { connect } from 'node:net';

const CONNECTIONS = 32;
const READ_BYTES = 64 * 1024;

/** The length of a reply, head and body, from its first bytes. NaN unless it is a 200 that states one. */
function replyLength(start: Buffer): number {
  const headLength = start.indexOf('\r\n\r\n') + 4;
  const head = start.toString('latin1', 0, headLength);
  const bodyLength = /^content-length: (\d+)/im.exec(head)?.[1];
  return head.startsWith('HTTP/1.1 200') ? headLength + Number(bodyLength) : Number.NaN;
}

function converse({ hostname, port, host }: URL, nextPath: () => string | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const buffer = Buffer.alloc(READ_BYTES);
    let awaited = 0;
    const ask = (): void => {
      const path = nextPath();
      if (path !== undefined) return void socket.write(`GET ${path} HTTP/1.1\r\nHost: ${host}\r\n\r\n`);
      resolve();
      socket.destroy();
    };
    const callback = (length: number): boolean => {
      awaited = (awaited || replyLength(buffer)) - length;
      if (Number.isNaN(awaited)) socket.destroy(new Error(`Unexpected reply: ${buffer.toString('latin1', 0, length)}`));
      else if (awaited === 0) ask();
      return true;
    };
    const socket = connect({ port: Number(port), host: hostname, onread: { buffer, callback } }, ask);
    socket.on('error', reject).on('close', () => reject(new Error('The server closed a connection.')));
  });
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
