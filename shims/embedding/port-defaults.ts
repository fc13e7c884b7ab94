// The files that ports read where their tag names none. `rebrew scan` looks for the same ones.

/** Tried in turn where the tag has no `source`: the manual gives one name in its text and another in its table. */
export const EASY_SOURCES: readonly string[] = ['easy.dat', 'JMt.dat'];
export const EASY_UP_SOURCES: readonly string[] = ['easyUP.dat', 'JMtUP.dat'];

/** By the parameter that replaces each. */
export const SEXTANT_FILES = {
  image: 'images/sextant.gif',
  map: 'siteMap.txt',
  doc: 'images/doc.gif',
  dir: 'images/dir.gif',
  open: 'images/openDir.gif',
} as const;
