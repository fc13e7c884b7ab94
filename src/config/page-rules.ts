import type { AppletRule } from '../../shims/embedding/host-settings.ts';
import type { PageRule } from './configuration.ts';

/** The rules for a page, by its path from its site's root, without escapes. */
export type RuleFinder = (page: string) => readonly AppletRule[];

/** What a folder's page is taken to be called where the source does not say. */
const USUAL_INDEX = 'index.html';
const FOLDER_END = /^(?:[^?]*\/)?(?=\?|$)/;

/** A folder stands for every page below it, and a page for itself with any query. */
function patternOf(page: string): RegExp {
  const pieces = page.normalize().split('*');
  const literal = pieces.map((piece) => piece.replace(/[$()+.?[\\\]^{|}]/g, '\\$&')).join('.*');
  return new RegExp(`^${literal}${page === '' || page.endsWith('/') ? '' : '(?:\\?|$)'}`, 'i');
}

/** `folder` is where the site lies as seen from the main one: empty for that itself. */
export function ruleFinder(rules: readonly PageRule[], folder: string): RuleFinder {
  let compiled: { pattern: RegExp; rule: AppletRule }[] | undefined;
  return (page) => {
    // A crawl has thousands of sites, and most are never visited.
    compiled ??= rules.map(({ page: pattern = '', ...rule }) => ({ pattern: patternOf(pattern), rule }));
    const name = (folder + page.replace(FOLDER_END, `$&${USUAL_INDEX}`)).normalize();
    return compiled.filter(({ pattern }) => pattern.test(name)).map(({ rule }) => rule);
  };
}
