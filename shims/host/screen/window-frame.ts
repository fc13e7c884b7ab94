import type { Point, Size } from '../../graphics/types.ts';
import { type FloatingWindow, WINDOW_INSETS, type WindowOptions } from '../api/view.ts';
import { addElement, ShadowStyle, setPixels } from '../dom.ts';
import { VIEW_CSS } from '../view/pixel-view.ts';
import { clamp } from './placement.ts';
import { FLOATING_CSS, type Floating, type Screen } from './screen.ts';

const NO_INSETS = { top: 0, left: 0, bottom: 0, right: 0 };
/** How much of the title bar stays on the screen, to take hold of. */
const HANDLE = 48;
const SMALLEST = { width: 104, height: 8 };
const KEY_STEP = 10;
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -KEY_STEP, y: 0 },
  ArrowRight: { x: KEY_STEP, y: 0 },
  ArrowUp: { x: 0, y: -KEY_STEP },
  ArrowDown: { x: 0, y: KEY_STEP },
};
const EDGES = ['n', 's', 'w', 'e', 'nw', 'ne', 'sw', 'se'];
/** Windows stack upwards from here, below popups and messages. */
const LOWEST_ORDER = 2_140_000_000;

const STYLE = new ShadowStyle(
  `${VIEW_CSS}${FLOATING_CSS}.window{position:absolute;background:silver;outline:0}` +
    '.decorated{padding:23px 4px 4px;' +
    'box-shadow:inset -1px -1px #000,inset 1px 1px #dfdfdf,inset -2px -2px gray,inset 2px 2px #fff}' +
    '.title{position:absolute;inset:4px 4px auto;padding:0 20px 0 3px;background:gray;color:silver;outline:0;' +
    'font:bold 11px/18px "MS Sans Serif",Tahoma,Arial,sans-serif;height:18px;white-space:pre;overflow:hidden;' +
    'text-overflow:ellipsis;cursor:default;-webkit-user-select:none;user-select:none}' +
    '.window:focus-within .title{background:navy;color:#fff}.title:focus-visible{text-decoration:underline}' +
    '.title,i{touch-action:none}' +
    'button{position:absolute;top:6px;right:6px;width:16px;height:14px;padding:0;border:0;background:silver;' +
    'box-shadow:inset -1px -1px #000,inset 1px 1px #fff,inset -2px -2px gray,inset 2px 2px #dfdfdf}' +
    'button:active{box-shadow:inset 1px 1px #000,inset -1px -1px #fff,inset 2px 2px gray}' +
    'button:before{content:"";position:absolute;left:4px;top:3px;width:2px;height:1px;background:#000;color:#000;' +
    'box-shadow:6px 0,1px 1px,5px 1px,2px 2px,4px 2px,3px 3px,2px 4px,4px 4px,1px 5px,5px 5px,0 6px,6px 6px}' +
    ':not(.decorated)>button{top:0;right:-18px}' +
    'i{position:absolute;inset:0}:not(.resizable)>i{display:none}' +
    '.n,.s{cursor:ns-resize}.w,.e{cursor:ew-resize}.nw,.se{cursor:nwse-resize}.ne,.sw{cursor:nesw-resize}' +
    '.n,.nw,.ne{top:-2px;bottom:auto;height:6px}.s,.sw,.se{top:auto;bottom:-2px;height:6px}' +
    '.w,.nw,.sw{left:-2px;right:auto;width:6px}.e,.ne,.se{left:auto;right:-2px;width:6px}' +
    '.se{width:16px;height:16px;right:-6px;bottom:-6px}',
);

/** What a frame holds. */
export interface WindowContent extends Size {
  resize(size: Size): void;
}

/** Follows the pointer from a press until its release, with the distance that it has come. */
export function followDrag(handle: HTMLElement, press: PointerEvent, onMove: (by: Point) => void): void {
  const drag = new AbortController();
  const options = { signal: drag.signal };
  handle.setPointerCapture(press.pointerId);
  const move = (event: PointerEvent): void =>
    onMove({ x: Math.round(event.clientX - press.clientX), y: Math.round(event.clientY - press.clientY) });
  handle.addEventListener('pointermove', move, options);
  handle.addEventListener('lostpointercapture', () => drag.abort(), options);
}

/** A window's title bar and border, which move and resize it by pointer or by arrow keys. It starts hidden. */
export class WindowFrame<Content extends WindowContent> {
  readonly element: HTMLElement;
  readonly closeButton: HTMLElement;
  readonly content: Content;
  readonly insets: FloatingWindow['insets'];
  location: Point = { x: 0, y: 0 };
  readonly #floating: Floating;
  readonly #titleBar: HTMLElement;
  readonly #screen: Screen;
  readonly #options: WindowOptions;

  constructor(screen: Screen, options: WindowOptions, fill: (parent: HTMLElement) => Content) {
    this.#screen = screen;
    this.#options = options;
    const decorated = options.decorated ?? true;
    this.insets = decorated ? WINDOW_INSETS : NO_INSETS;
    this.#floating = screen.add('rebrew-window', STYLE);
    const element = addElement(this.#floating.root, 'div', decorated ? 'window decorated' : 'window');
    this.element = element;
    Object.assign(element, { hidden: true, role: 'dialog', tabIndex: -1, ariaModal: options.modal ? 'true' : null });
    this.content = fill(element);
    this.#titleBar = addElement(element, 'div', 'title');
    this.#titleBar.tabIndex = 0;
    for (const edge of decorated ? EDGES : []) this.#addEdge(edge);
    this.closeButton = addElement(element, 'button');
    this.closeButton.ariaLabel = 'Close';
    this.#titleBar.hidden = this.closeButton.hidden = !decorated;
    this.setTitle(options.title);
    this.setResizable(options.resizable ?? false);
    this.#placeFirst();
    this.#listen();
  }

  get hasFocus(): boolean {
    return this.element.matches(':focus-within');
  }

  /** Only its parts go inert: were the whole, clicks would fall through to the page below. */
  setBlocked(blocked: boolean): void {
    for (const part of this.element.children) part.toggleAttribute('inert', blocked);
  }

  setTitle(title: string): void {
    this.#titleBar.textContent = title;
    this.element.ariaLabel = title;
  }

  setResizable(resizable: boolean): void {
    this.element.classList.toggle('resizable', resizable);
  }

  /** As near as leaves the title bar within reach. */
  moveTo(x: number, y: number): void {
    const room = this.#screen.size();
    const left = Math.round(clamp(x, Math.min(0, HANDLE - this.content.width), room.width - HANDLE));
    const top = Math.round(clamp(y, 0, room.height - WINDOW_INSETS.top));
    this.location = { x: left, y: top };
    setPixels(this.element, { left, top });
  }

  /** Above the windows of every frame's applets. */
  raise(): void {
    const orders = [...this.#screen.document.querySelectorAll<HTMLElement>('rebrew-window')]
      .filter((host) => host !== this.#floating.host)
      .map((host) => Number(host.style.getPropertyValue('--rebrew-order')));
    this.#floating.host.style.setProperty('--rebrew-order', String(Math.max(LOWEST_ORDER, ...orders) + 1));
  }

  remove(): void {
    this.#screen.remove(this.#floating);
  }

  #placeFirst(): void {
    const room = this.#screen.size();
    const { top, left, bottom, right } = this.insets;
    const { x, y } = this.#options.location ?? {
      x: Math.max(0, (room.width - this.content.width - left - right) / 2),
      y: (room.height - this.content.height - top - bottom) / 2,
    };
    this.moveTo(x, y);
    this.raise();
  }

  #shift(from: Point, by: Point): void {
    this.moveTo(from.x + by.x, from.y + by.y);
    this.#options.onMove?.();
  }

  #stretch(edge: string, from: Point & Size, by: Point): void {
    const pull = (before: string, after: string): number =>
      Number(edge.includes(after)) - Number(edge.includes(before));
    const width = Math.max(Math.min(SMALLEST.width, from.width), from.width + pull('w', 'e') * by.x);
    const height = Math.max(Math.min(SMALLEST.height, from.height), from.height + pull('n', 's') * by.y);
    this.content.resize({ width, height });
    if (!/[nw]/.test(edge)) return;
    const x = edge.includes('w') ? from.width - width : 0;
    this.#shift(from, { x, y: edge.includes('n') ? from.height - height : 0 });
  }

  #bounds(): Point & Size {
    return { ...this.location, width: this.content.width, height: this.content.height };
  }

  #addEdge(edge: string): void {
    const handle = addElement(this.element, 'i', edge);
    handle.onpointerdown = (press) => {
      const from = this.#bounds();
      followDrag(handle, press, (by) => this.#stretch(edge, from, by));
    };
  }

  #listen(): void {
    const { element } = this;
    const titleBar = this.#titleBar;
    element.addEventListener('pointerdown', () => this.raise(), true);
    element.onkeydown = (event) => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      this.#options.onCloseRequest();
    };
    this.closeButton.onclick = () => this.#options.onCloseRequest();
    titleBar.onpointerdown = (press) => {
      const from = this.location;
      followDrag(titleBar, press, (by) => this.#shift(from, by));
    };
    titleBar.onkeydown = (event) => {
      const by = ARROWS[event.key];
      if (!by) return;
      event.preventDefault();
      if (!event.shiftKey) this.#shift(this.location, by);
      else if (element.classList.contains('resizable')) this.#stretch('se', this.#bounds(), by);
    };
  }
}
