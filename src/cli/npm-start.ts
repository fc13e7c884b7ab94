// What differs when `npm start` runs the command.
import { resolve } from 'node:path';
import { isAddress } from '../sources/open-source.ts';

const PARENT_CHECK_MS = 500;

function startedByNpm(): boolean {
  return process.env.npm_package_name === 'rebrew' && process.env.npm_lifecycle_event === 'start';
}

/** npm moves to the package's folder, but a relative path means from where it was typed. */
export function locateSource(source: string): string {
  if (source === '' || isAddress(source)) return source;
  return resolve((startedByNpm() && process.env.INIT_CWD) || '.', source);
}

/** npm passes a signal only to the shell that it put between us, which may end without passing it on. */
export function whenNpmEnds(stop: () => void): void {
  if (!startedByNpm()) return;
  const parent = process.ppid;
  setInterval(() => process.ppid === parent || stop(), PARENT_CHECK_MS).unref();
}
