// The files that each port reads, as far as its tag names them. A test holds this against what the ports ask for.
import { resolveReference } from '../../shims/embedding/addresses.ts';
import {
  addressInFolder,
  DEFAULT_PATTERN,
  expandPattern,
  folderName,
  frameIndices,
} from '../../shims/embedding/animator-frames.ts';
import { SLIDE_LIMIT, slideNames } from '../../shims/embedding/book-slides.ts';
import type { Embedding } from '../../shims/embedding/embedding.ts';
import { EASY_SOURCES, EASY_UP_SOURCES, SEXTANT_FILES } from '../../shims/embedding/port-defaults.ts';
import { mediaIn } from './named-files.ts';

export interface AppletPlace {
  readonly embedding: Embedding;
  readonly documentBase: URL;
  readonly codeBase: URL;
}

/** Each file is given by the addresses that are tried for it, in order. */
export interface PortFiles {
  /** The file that the applet is made from; empty where there is none. */
  readonly data: readonly URL[];
  readonly media: readonly (readonly URL[])[];
}

interface Tag {
  /** A parameter, trimmed; empty where there is none. */
  text(name: string): string;
  readonly page: URL;
  readonly codeBase: URL;
}

type Rule = (tag: Tag) => PortFiles;

function addresses(name: string, ...bases: URL[]): URL[] {
  return name ? bases.flatMap((base) => resolveReference(name, base) ?? []) : [];
}

function wholeNumber(text: string): number | undefined {
  return /^[-+]?\d{1,9}$/.test(text) ? Number(text) : undefined;
}

/** Java Hermit's `appletdata` is the data itself where it holds the opening delimiter. */
function hermitData({ text }: Tag, usualOpening: string, base: URL): URL[] {
  const value = text('appletdata');
  return value.includes(text('delimiters').charAt(0) || usualOpening) ? [] : addresses(value, base);
}

const animator: Rule = ({ text, page }) => {
  const entries = (name: string): string[] =>
    text(name)
      ? text(name)
          .split('|')
          .map((entry) => entry.trim())
      : [];
  const folder = (name: string): URL | undefined =>
    text(name) ? addressInFolder(folderName(text(name)), page) : undefined;
  const pictureFolder = folder('imagesource') ?? page;
  const soundFolder = folder('soundsource') ?? pictureFolder;
  const indices = frameIndices(wholeNumber(text('startimage')), wholeNumber(text('endimage')), entries('images'));
  const frames = indices.filter(Boolean).map((index) => expandPattern(text('namepattern') || DEFAULT_PATTERN, index));
  const pictures = [text('startup'), text('backgroundcolor') ? '' : text('background'), ...frames];
  const sounds = [text('soundtrack'), ...entries('sounds').filter((_, place) => indices[place])];
  const inFolder = (names: string[], base: URL): URL[][] =>
    [...new Set(names)].filter(Boolean).map((name) => [addressInFolder(name, base) ?? []].flat());
  return { data: [], media: [...inFolder(pictures, pictureFolder), ...inFolder(sounds, soundFolder)] };
};

const apycom: Rule = ({ text, page, codeBase }) => {
  const pictures = ['backpic', 'defaultimage', 'menuitems'].flatMap((name) => mediaIn(text(name)));
  return {
    data: addresses(text('menuitemsfile'), codeBase, page),
    media: [
      ...pictures.map((name) => addresses(name, codeBase, page)),
      ...['oversound', 'clicksound'].map((name) => addresses(text(name), codeBase)),
    ],
  };
};

const siteExplorer: Rule = (tag) => {
  const pictures = ['back', 'icons', 'menu'].map((part) => `image_${part}`);
  const sounds = ['button', 'folder', 'item'].map((event) => `audio_${event}`);
  const media = [...pictures, ...sounds].map((name) => addresses(tag.text(name), tag.codeBase));
  return { data: hermitData(tag, '{', tag.codeBase), media };
};

const hermitSlideShow: Rule = (tag) => ({
  data: hermitData(tag, '<', tag.page),
  media: ['canvasgraphic', 'icongraphic'].map((name) => addresses(tag.text(name), tag.page)),
});

const bookSlideShow: Rule = ({ text, page }) => {
  const count = Math.min(Math.max(wholeNumber(text('images')) ?? 0, 0), SLIDE_LIMIT);
  const names = [...slideNames(text('imagefile'), text('type'), count), text('soundfile')];
  return { data: [], media: names.map((name) => addresses(name, page)) };
};

const sextant: Rule = ({ text, page }) => ({
  data: [],
  media: Object.entries(SEXTANT_FILES).map(([name, usual]) => addresses(text(name) || usual, page)),
});

const easy =
  (usual: readonly string[]): Rule =>
  ({ text, page }) => ({
    data: (text('source') ? [text('source')] : usual).flatMap((name) => addresses(name, page)),
    media: [],
  });

const navTree: Rule = ({ text, page, codeBase }) => ({ data: addresses(text('config'), page, codeBase), media: [] });

const RULES: ReadonlyMap<string, Rule> = new Map([
  ['animator', animator],
  ['site-explorer', siteExplorer],
  ['hermit-slideshow', hermitSlideShow],
  ['book-slideshow', bookSlideShow],
  ['sextant', sextant],
  ['easy', easy(EASY_SOURCES)],
  ['easy-up', easy(EASY_UP_SOURCES)],
  ['navtree', navTree],
]);

export function portFiles(port: string, { embedding, documentBase, codeBase }: AppletPlace): PortFiles {
  const rule = port.startsWith('ap-') ? apycom : RULES.get(port);
  const text = (name: string): string => embedding.parameters.get(name)?.trim() ?? '';
  return rule?.({ text, page: documentBase, codeBase }) ?? { data: [], media: [] };
}
