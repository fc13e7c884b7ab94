import { fileURLToPath } from 'node:url';

/** This file lies one folder below the package's root both as source and bundled into dist/. */
function inPackage(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

export const ASSETS_FOLDER: string = inPackage('dist/assets');
export const REWRITE_WORKER: string = inPackage('dist/rewrite-worker.js');
export const LIBRARY_RECORD: string = inPackage('dist/library.json');
export const DEFAULT_SITE: string = inPackage('legacy-pages');
export const MANIFEST: string = inPackage('package.json');
