import { PrintStream } from '../io/print-stream.ts';
import type { Sandbox } from './sandbox.ts';

/** Text with no line end is shown once there is this much. */
const MAX_PENDING = 8192;

/** System.out or System.err: the browser's console, a message for each line, under the applet's name. */
export class ConsoleStream extends PrintStream {
  private pending = '';

  constructor(
    private readonly sandbox: Sandbox,
    private readonly level: 'log' | 'warn',
  ) {
    super();
    sandbox.onClose(() => this.show(this.pending.length));
  }

  override _emit(text: string): void {
    this.pending += text;
    if (text.includes('\n')) this.show(this.pending.lastIndexOf('\n') + 1);
    else if (this.pending.length > MAX_PENDING) this.show(this.pending.length);
  }

  private show(length: number): void {
    if (length === 0) return;
    console[this.level](`[${this.sandbox.name}] ${this.pending.slice(0, length).replace(/\r?\n$/, '')}`);
    this.pending = this.pending.slice(length);
  }
}

export function consoleStreams(sandbox: Sandbox): { readonly out: PrintStream; readonly err: PrintStream } {
  return { out: new ConsoleStream(sandbox, 'log'), err: new ConsoleStream(sandbox, 'warn') };
}
