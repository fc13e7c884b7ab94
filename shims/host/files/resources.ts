import { decodeText, isStandIn, isWebPage } from '../../embedding/decode-text.ts';
import type { DataFile, FileResult, LoadOptions } from '../api/context.ts';
import type { FaultCode } from '../api/faults.ts';
import type { Task } from '../task.ts';
import type { SiteFiles } from './site-files.ts';

export const MAX_TEXT_BYTES = 16 * 2 ** 20;

export type Report = (code: FaultCode, message: string) => void;

/** Why an address gave nothing. */
interface Loss {
  readonly url: URL;
  readonly code: FaultCode;
  readonly cause: string;
}

const IS_WEB_PAGE = 'a web page stands in its place';

export const listOf = (urls: URL | readonly URL[]): readonly URL[] => ('href' in urls ? [urls] : urls);

/** The loss of a file that was not found, or whose content was not of the kind wanted. */
function lossOf(url: URL, result: FileResult): Loss {
  if (!result.found) return { url, code: 'RESOURCE_MISSING', cause: result.cause };
  if (isWebPage(result.bytes)) return { url, code: 'RESOURCE_MISSING', cause: IS_WEB_PAGE };
  return { url, code: 'RESOURCE_DAMAGED', cause: result.bytes.length > 0 ? 'its format is not known' : 'it is empty' };
}

/** One applet's pictures, texts and sounds. It reports those that are lost. */
export class Resources {
  readonly #files: SiteFiles;
  readonly #report: Report;

  constructor(files: SiteFiles, report: Report) {
    this.#files = files;
    this.#report = report;
  }

  /** The first of the addresses that `decode` makes something of. `kind` names it in the report. */
  async load<T>(
    kind: string,
    urls: URL | readonly URL[],
    decode: (bytes: Uint8Array) => Promise<T | undefined>,
    options?: LoadOptions,
    bytes?: Uint8Array,
  ): Promise<T | undefined> {
    const losses: Loss[] = [];
    for (const url of listOf(urls)) {
      const result: FileResult = bytes ? { found: true, bytes, headers: new Map() } : await this.#files.read(url);
      const decoded = result.found ? await decode(result.bytes) : undefined;
      if (decoded) return decoded;
      losses.push(lossOf(url, result));
    }
    this.#reportLoss(kind, losses, options);
    return undefined;
  }

  *text(urls: URL | readonly URL[], options?: LoadOptions): Task<DataFile | undefined> {
    const losses: Loss[] = [];
    for (const url of listOf(urls)) {
      const result = yield* this.#files.reading(url);
      if (result.found && result.bytes.length > MAX_TEXT_BYTES) {
        losses.push({ url, code: 'LIMIT_EXCEEDED', cause: `it is larger than ${MAX_TEXT_BYTES / 2 ** 20} MB` });
        continue;
      }
      if (result.found) {
        const text = decodeText(result.bytes, document.characterSet);
        if (!isStandIn(url, result.bytes, text)) return { url, name: this.#files.nameOf(url), text };
      }
      losses.push(lossOf(url, result));
    }
    this.#reportLoss('file', losses, options);
    return undefined;
  }

  #reportLoss(kind: string, losses: readonly Loss[], options: LoadOptions | undefined): void {
    const present = losses.find(({ code }) => code !== 'RESOURCE_MISSING');
    const loss = present ?? (options?.optional ? undefined : losses[0]);
    if (!loss) return;
    const name = this.#files.nameOf(loss.url);
    const others = new Set(losses.map(({ url }) => this.#files.nameOf(url)).filter((other) => other !== name));
    const also = !present && others.size > 0 ? ` Also tried: ${[...others].join(', ')}.` : '';
    const verdict = present ? 'cannot be read' : 'is not in the archive';
    this.#report(loss.code, `The ${kind} ${name} ${verdict}: ${loss.cause}.${also}`);
  }
}
