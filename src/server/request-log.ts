import type { IncomingMessage } from 'node:http';

/** Takes one line, without its line end. */
export type Log = (line: string) => void;

export interface LogEntry {
  readonly method: IncomingMessage['method'];
  readonly url: string;
  /** Undefined where the visitor left before we answered. */
  readonly status: number | undefined;
  readonly milliseconds: number;
  readonly note: string | undefined;
}

/** Paths and upstreams' messages are other people's text, and must not steer a terminal or forge a line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function describeRequest({ method, url, status, milliseconds, note }: LogEntry, now: Date): string {
  const time = [now.getHours(), now.getMinutes(), now.getSeconds()].map((part) => String(part).padStart(2, '0'));
  const took = String(Math.round(milliseconds)).padStart(4);
  return printable(`${time.join(':')} ${status ?? '---'} ${took} ms  ${method} ${url}${note ? `  (${note})` : ''}`);
}
