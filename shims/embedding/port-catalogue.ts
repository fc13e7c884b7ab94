import type { Embedding } from './embedding.ts';

/** Tells whether a port stands for an applet. The class name alone never decides: unrelated applets share names. */
export interface PortRule {
  /** The port's script is `ports/<id>.js`. */
  readonly id: string;
  readonly classNames: readonly string[];
  accepts(parameters: Embedding['parameters']): boolean;
  /** For an applet whose parameters all have defaults: those of which a tag must have one to leave no doubt. */
  readonly marks?: readonly string[];
}

const anyOf =
  (...names: string[]): PortRule['accepts'] =>
  (parameters) =>
    names.some((name) => parameters.has(name));

/** What any applet's tag may carry: HTML's attributes, and the PARAMs meant for the browser or the Java Plug-in. */
const FOR_ANY_APPLET =
  /^(?:code(?:base|type)?|archive|object|name|id|width|height|align|alt|[hv]space|border|style|class(?:id)?|title|type|lang|role|tabindex|mayscript|scriptable|viewastext|pluginspage|standby|cab\w+|permissions|draggable|box\w+|progress(?:bar|color)|on\w+|(?:data|aria)-.+|(?:java|jnlp|cache|codebase)_\w+|separate_jvm)$/;

/** For an applet whose parameters all have defaults, so that only a stranger among them tells another one. */
const nothingBut =
  (...names: string[]): PortRule['accepts'] =>
  (parameters) =>
    [...parameters.keys()].every((name) => names.includes(name) || FOR_ANY_APPLET.test(name));

const FRAME_PARAMETERS = ['endimage', 'startimage', 'images'];

/** Sun's Animator numbers its frames. Others of that name list whole file names under the same parameters. */
const isSunAnimator: PortRule['accepts'] = (parameters) =>
  anyOf(...FRAME_PARAMETERS)(parameters) &&
  (anyOf('imagesource', 'namepattern')(parameters) ||
    !FRAME_PARAMETERS.some((name) => /\.(?:gif|jpe?g|png)/i.test(parameters.get(name) ?? '')));

const SEXTANT_LOOK = ['bgcolor', 'image', 'title'];
const SEXTANT_TREE = ['target', 'doc', 'dir', 'open'];
/** In the page Sextant is only a picture to click on; a model of the instrument needs more room than this. */
const SEXTANT_LARGEST_SIDE = 200;

const isSextantNavigator: PortRule['accepts'] = (parameters) => {
  if (parameters.has('map') && anyOf(...SEXTANT_TREE)(parameters)) return true;
  const isSmall = ['width', 'height'].some(
    (side) => Number.parseInt(parameters.get(side) ?? '', 10) <= SEXTANT_LARGEST_SIDE,
  );
  if (isSmall && parameters.has('map')) return true;
  const hasNoStranger = nothingBut('map', ...SEXTANT_TREE, ...SEXTANT_LOOK)(parameters);
  return hasNoStranger && (isSmall || anyOf('map', ...SEXTANT_TREE)(parameters));
};

const apycom = (id: string, className: string): PortRule => ({
  id,
  classNames: [className],
  accepts: anyOf('menuitems', 'menuitemsfile'),
});

export const PORT_CATALOGUE: readonly PortRule[] = [
  { id: 'animator', classNames: ['Animator'], accepts: isSunAnimator },
  apycom('ap-popup-menu', 'apPopupMenu'),
  apycom('ap-tab-menu', 'apTabMenu'),
  apycom('ap-menu', 'apMenu'),
  apycom('ap-menu2', 'apMenu2'),
  apycom('ap-button-menu', 'apButtonMenu'),
  apycom('ap-image-menu', 'apImageMenu'),
  apycom('ap-pulse-menu', 'apPulseMenu'),
  apycom('ap-magic-menu', 'apMagicMenu'),
  apycom('ap-choice-menu', 'apChoiceMenu'),
  apycom('ap-xp-drop-down', 'apXPDropDown'),
  apycom('ap-xp-button-menu', 'apXPButtonMenu'),
  { id: 'site-explorer', classNames: ['javasex10', 'jsx11'], accepts: anyOf('appletdata') },
  { id: 'hermit-slideshow', classNames: ['SlideShow'], accepts: anyOf('appletdata') },
  {
    id: 'book-slideshow',
    classNames: ['SlideShow'],
    accepts: (parameters) => parameters.has('imagefile') && parameters.has('images'),
  },
  { id: 'sextant', classNames: ['Sextant'], accepts: isSextantNavigator, marks: ['map', ...SEXTANT_TREE] },
  { id: 'easy', classNames: ['easy'], accepts: nothingBut('source', 'round'), marks: ['source'] },
  { id: 'easy-up', classNames: ['easyUP'], accepts: nothingBut('source', 'round'), marks: ['source'] },
  { id: 'navtree', classNames: ['aves.navtree.NavTree'], accepts: anyOf('config') },
];

/** The id of the port that stands for an applet, if there is one. */
export function choosePort(embedding: Embedding): string | undefined {
  return (
    embedding.port ??
    PORT_CATALOGUE.find((rule) => rule.classNames.includes(embedding.className) && rule.accepts(embedding.parameters))
      ?.id
  );
}

/** Whether the tag could as well be a namesake's. Then the class files, if the archive has them, are the safer choice. */
export function isPortInDoubt({ parameters }: Embedding, id: string): boolean {
  const marks = PORT_CATALOGUE.find((rule) => rule.id === id)?.marks;
  return marks !== undefined && !anyOf(...marks)(parameters);
}
