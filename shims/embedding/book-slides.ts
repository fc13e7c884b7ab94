export const SLIDE_LIMIT = 10_000;
/** The original has no default, and dies without a type. This is the one in its book's example. */
const DEFAULT_TYPE = 'gif';

/** The file names of the book's SlideShow, from its parameters `imagefile`, `type` and `images`. */
export function slideNames(baseName: string, type: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${baseName}${index}.${type.replace(/^\./, '') || DEFAULT_TYPE}`);
}
