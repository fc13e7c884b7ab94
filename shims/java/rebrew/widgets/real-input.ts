import type { Rectangle } from '../../../graphics/types.ts';
import type { Cancel, Clock } from '../../../host/api/context.ts';
import { setAttribute, setPixels } from '../../../host/dom.ts';
import { modifiersOf } from '../../../host/view/pointer-tracker.ts';
import type { TextBuffer } from './text-buffer.ts';
import { isOwnKey } from './text-keys.ts';

/** Phones zoom in on an input whose text is smaller than this. */
const STYLE =
  'position:absolute;box-sizing:border-box;margin:0;border:0;padding:0;opacity:0;caret-color:transparent;' +
  'font-size:16px;overflow:hidden;resize:none;cursor:text;pointer-events:auto';
/** The `keyCode` of a key that an input method took. */
const COMPOSING = 229;
/** The browser lays out all of an input's text at each change, so a long one is copied when it rests, or is needed. */
const LONG_TEXT = 2000;
const LATE_MS = 500;

export interface InputOwner {
  readonly buffer: TextBuffer;
  readonly clock: Clock;
  /** The visitor changed the text by some means of the browser's. */
  edit(start: number, end: number, part: string): void;
  select(anchor: number, caret: number): void;
  /** A finger moved by so many pixels. */
  pan(dx: number, dy: number): void;
}

export interface InputState {
  readonly box: Rectangle;
  readonly name: string;
  readonly editable: boolean;
  readonly enabled: boolean;
  readonly secret: boolean;
  readonly pans: boolean;
}

/** How many characters two texts share at their start, or with -1 at their end, up to a limit. */
function sharedLength(first: string, second: string, direction: 1 | -1, limit: number): number {
  let length = 0;
  const index = (): number => (direction > 0 ? length : -1 - length);
  while (length < limit && first.at(index()) === second.at(index())) length++;
  return length;
}

/** An invisible input over painted text. It is there for the clipboard, input methods, phones and screen readers. */
export class RealInput {
  readonly element: HTMLInputElement | HTMLTextAreaElement;
  /** What the element is known to hold. */
  private known = { source: '', value: '', start: 0, end: 0 };
  private latest = '';
  private isComposing = false;
  private cancelCopy: Cancel | undefined;

  constructor(
    page: Document,
    private readonly multiline: boolean,
    private readonly owner: InputOwner,
  ) {
    this.element = page.createElement(multiline ? 'textarea' : 'input');
    this.element.style.cssText = STYLE;
    for (const name of ['autocomplete', 'autocapitalize', 'autocorrect']) this.element.setAttribute(name, 'off');
    this.element.spellcheck = false;
    this.listenToEditing(this.element);
    this.listenToPointer(this.element);
  }

  update({ box, name, editable, enabled, secret, pans }: InputState): void {
    const { element, owner } = this;
    setPixels(element, { left: box.x, top: box.y, width: box.width, height: box.height });
    setAttribute(element, 'aria-label', name || undefined);
    if (!this.multiline) setAttribute(element, 'type', secret ? 'password' : 'text');
    element.readOnly = !editable;
    element.disabled = !enabled;
    element.style.touchAction = pans ? 'none' : '';
    const { text } = owner.buffer;
    if (text !== this.latest) this.stopWaiting();
    this.latest = text;
    if (text.length < LONG_TEXT) this.copy();
    else this.cancelCopy ??= owner.clock.after(LATE_MS, () => this.copy());
  }

  stopWaiting(): void {
    this.cancelCopy?.();
    this.cancelCopy = undefined;
  }

  /** Line ends that the element would drop become spaces, so that positions mean the same on both sides. */
  private copy(): void {
    const { element, known } = this;
    const { text, start, end, caret } = this.owner.buffer;
    this.stopWaiting();
    if (this.isComposing) return;
    const isNew = text !== known.source;
    const value = isNew ? text.replace(this.multiline ? /\r/g : /[\r\n]/g, ' ') : known.value;
    if (isNew) element.value = value;
    if (isNew || start !== known.start || end !== known.end) {
      element.setSelectionRange(start, end, caret < end ? 'backward' : 'forward');
    }
    this.known = { source: text, value, start, end };
  }

  private takeText(): void {
    const { element, owner } = this;
    const { value } = element;
    const before = this.known.value;
    const shorter = Math.min(before.length, value.length);
    const tail = sharedLength(before, value, -1, Math.min(shorter, value.length - (element.selectionEnd ?? 0)));
    const head = sharedLength(before, value, 1, shorter - tail);
    const isCurrent = this.known.source === owner.buffer.text;
    owner.edit(head, before.length - tail, value.slice(head, value.length - tail));
    this.known = { source: isCurrent ? owner.buffer.text : value, value, start: -1, end: -1 };
    this.takeSelection();
  }

  private takeSelection(): void {
    const { element, known } = this;
    const [start, end] = [element.selectionStart ?? 0, element.selectionEnd ?? 0];
    if (start === known.start && end === known.end) return;
    this.known = { ...known, start, end };
    if (element.selectionDirection === 'backward') this.owner.select(end, start);
    else this.owner.select(start, end);
  }

  private listenToEditing(element: HTMLElement): void {
    element.addEventListener('input', () => this.takeText());
    for (const type of ['focus', 'beforeinput']) element.addEventListener(type, () => this.copy());
    for (const type of ['selectionchange', 'select', 'keyup'])
      element.addEventListener(type, () => this.takeSelection());
    for (const type of ['compositionstart', 'compositionend']) {
      element.addEventListener(type, () => {
        this.isComposing = type === 'compositionstart';
      });
    }
    element.addEventListener('keydown', (event) => {
      this.takeSelection();
      const isComposed = event.isComposing || event.keyCode === COMPOSING;
      if (isComposed) event.stopPropagation();
      if (!isComposed && isOwnKey({ key: event.key, ...modifiersOf(event) })) event.preventDefault();
      else if (event.key !== 'Shift') this.copy();
    });
  }

  /** The element's own text lies elsewhere than the painted one, so the browser must not place the caret. */
  private listenToPointer(element: HTMLElement): void {
    let last: PointerEvent | undefined;
    element.addEventListener('mousedown', (event) => {
      event.preventDefault();
      element.focus({ preventScroll: true });
      this.copy();
    });
    element.addEventListener('pointerdown', (event) => {
      last = event;
      if (event.isTrusted) element.setPointerCapture(event.pointerId);
    });
    element.addEventListener('pointermove', (event) => {
      if (last && event.pointerType === 'touch')
        this.owner.pan(last.clientX - event.clientX, last.clientY - event.clientY);
      last = event;
    });
  }
}
