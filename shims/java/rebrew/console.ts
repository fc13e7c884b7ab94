import { ByteArrayInputStream } from '../io/byte-array-input-stream.ts';
import { unsigned } from '../io/bytes.ts';
import type { InputStream } from '../io/input-stream.ts';
import { OutputStream } from '../io/output-stream.ts';
import { PrintStream } from '../io/print-stream.ts';
import { ByteArray } from '../lang/arrays.ts';
import { checkArrayRange } from '../lang/bounds.ts';
import { DEFAULT_CHARSET } from '../lang/charsets.ts';
import type { Sandbox } from './sandbox.ts';

/** Text with no line end is shown once there is this much. */
const MAX_PENDING = 8192;

/** The browser's console: a message for each line, under the applet's name. */
export class ConsoleLines extends OutputStream {
  private pending = '';

  constructor(
    private readonly sandbox: Sandbox,
    private readonly level: 'log' | 'warn',
  ) {
    super();
    sandbox.onClose(() => this.show(this.pending.length));
  }

  override write(value: int): void {
    this.write$array(new ByteArray([value]));
  }

  override write$range(bytes: ByteArray, offset: int, length: int): void {
    checkArrayRange(offset, length, bytes.length);
    this._add(DEFAULT_CHARSET.decoder()(unsigned(bytes, offset, length)));
  }

  _add(text: string): void {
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

/** System.out or System.err. Its text passes through no charset, so any script can be printed. */
export class ConsoleStream extends PrintStream {
  constructor(private readonly lines: ConsoleLines) {
    super(lines);
  }

  override _emit(text: string): void {
    this.lines._add(text);
  }

  /** The console stays open. */
  override close(): void {}
}

interface StandardStreams {
  /** Nobody can type into it, so it is at its end. */
  readonly in: InputStream;
  readonly out: PrintStream;
  readonly err: PrintStream;
}

export function consoleStreams(sandbox: Sandbox): StandardStreams {
  return {
    in: new ByteArrayInputStream(),
    out: new ConsoleStream(new ConsoleLines(sandbox, 'log')),
    err: new ConsoleStream(new ConsoleLines(sandbox, 'warn')),
  };
}
