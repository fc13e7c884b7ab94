import type { Clock, FileResult } from './api/context.ts';
import { fetchFile, fetchFileNow } from './files/fetch-file.ts';
import type { Speaker } from './sound/speaker.ts';

export type Method = 'GET' | 'HEAD';

/** All that makes one run of an applet differ from the next. Applets reach it through the host alone. */
export interface Environment {
  readonly clock: Clock;
  random(): number;
  fetch(url: URL, method: Method): Promise<FileResult>;
  fetchNow(url: URL, method: Method): FileResult;
  /** In place of the browser's sound. */
  readonly speaker?: Speaker;
}

declare global {
  interface Window {
    /** Set before the host loads, its members replace the browser's: for a virtual clock or seeded randomness. */
    rebrewEnvironment?: Partial<Environment>;
  }
}

/** Past this, setTimeout overflows and fires at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export function createEnvironment(): Environment {
  return {
    clock: {
      date: () => Date.now(),
      now: () => performance.now(),
      after(milliseconds, callback) {
        const id = setTimeout(callback, Math.min(milliseconds, LONGEST_TIMEOUT));
        return () => clearTimeout(id);
      },
      nextFrame(callback) {
        const id = requestAnimationFrame(() => callback());
        return () => cancelAnimationFrame(id);
      },
    },
    random: () => Math.random(),
    fetch: fetchFile,
    fetchNow: fetchFileNow,
    ...window.rebrewEnvironment,
  };
}
