import type { Graphics, Rectangle, Size } from '../../../graphics/types.ts';
import type { AccessibleNode, KeyInput, PointerInput, WheelInput } from '../../../host/api/view.ts';

/**
 * What the window system did for a widget: its look and its answer to input. Coordinates are the component's own.
 * Input comes on the dispatch thread, after the applet's handlers, and only if they did not consume it.
 */
export interface Face {
  /** Whether a click or Tab gives it the keys. */
  readonly focusable: boolean;
  /** Whether a moving finger works it, rather than scrolling the page. */
  readonly drags?: boolean;
  /** A CSS keyword, for when the component has no cursor of its own. */
  readonly cursor?: string;
  /** A real input. It is put in a box of the component's bounds, which is clipped and hidden with the component. */
  readonly element?: HTMLElement | undefined;
  /** On no Java thread. The context has the component's colour and font, and is cleared to its background. */
  paint(graphics: Graphics): void;
  preferredSize(): Size;
  minimumSize?(): Size;
  /** On no Java thread. Its key and box are filled in. The boxes of its children are in the view: see `Pane.box`. */
  describe?(): Omit<AccessibleNode, 'key' | 'box'> | undefined;
  /** On no Java thread: the part of a container in which its children show. */
  viewport?(): Rectangle;
  /** Tab has reached a component inside it, whose bounds in the view these are. */
  reveal?(box: Rectangle): void;
  pointer?(input: PointerInput): void;
  /** True if it was used. Otherwise the component that it lies in is asked. */
  wheel?(input: WheelInput): boolean;
  /**
   * True keeps the key from the browser, and so from `element`. `typed` is the character as the applet's handlers left
   * it, or empty.
   */
  key?(input: KeyInput, typed: string): boolean;
  focusChanged?(focused: boolean): void;
  resized?(): void;
  dispose?(): void;
}

/** A menu bar: a strip along the top of a window's view. Coordinates are the view's, and nothing runs on a Java thread. */
export interface Strip {
  height(width: number): number;
  paint(graphics: Graphics, size: Size): void;
  pointer(input: PointerInput): void;
  /** Sees the window's keys first. True if it took one. */
  key(input: KeyInput): boolean;
  describe(): AccessibleNode;
}

/** Takes all of a view's input, as an open menu does. */
export interface Grab {
  pointer(input: PointerInput): void;
  key(input: KeyInput): boolean;
  /** Its window is going, or another of the applet's was pressed. */
  close(): void;
}
