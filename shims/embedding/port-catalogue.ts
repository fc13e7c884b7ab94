import type { Embedding } from './embedding.ts';

/** Tells whether a port stands for an applet. The class name alone never decides: unrelated applets share names. */
export interface PortRule {
  /** The port's script is `ports/<id>.js`. */
  readonly id: string;
  readonly classNames: readonly string[];
  accepts(parameters: Embedding['parameters']): boolean;
}

const anyOf =
  (...names: string[]): PortRule['accepts'] =>
  (parameters) =>
    names.some((name) => parameters.has(name));

const apycom = (id: string, className: string): PortRule => ({
  id,
  classNames: [className],
  accepts: anyOf('menuitems', 'menuitemsfile'),
});

export const PORT_CATALOGUE: readonly PortRule[] = [
  { id: 'animator', classNames: ['Animator'], accepts: anyOf('endimage', 'startimage', 'images') },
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
  { id: 'sextant', classNames: ['Sextant'], accepts: () => true },
  { id: 'easy', classNames: ['easy'], accepts: anyOf('source') },
  { id: 'easy-up', classNames: ['easyUP'], accepts: anyOf('source') },
  { id: 'navtree', classNames: ['aves.navtree.NavTree'], accepts: () => true },
];

/** The id of the port that stands for an applet, if there is one. */
export function choosePort(embedding: Embedding): string | undefined {
  return PORT_CATALOGUE.find(
    (rule) => rule.classNames.includes(embedding.className) && rule.accepts(embedding.parameters),
  )?.id;
}
