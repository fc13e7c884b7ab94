import type { Graphics, Point, Rectangle, Size, Surface } from '../../graphics/types.ts';
import type { Cancel } from './context.ts';

/** A box of pixels that takes input: an applet, the inside of a window, or a popup. */
export interface View extends Size {
  /** Replaced when the size changes. What is drawn on it reaches the screen with the next frame. */
  readonly surface: Surface;
  /** Lies over the pixels, with the same corner: for real elements such as text inputs, positioned absolutely. */
  readonly layer: HTMLElement;
  /** Whether the keyboard focus is in it. */
  readonly hasFocus: boolean;
  /** A new context on `surface`. */
  getGraphics(): Graphics;
  /** A CSS cursor keyword. */
  setCursor(cursor: string): void;
  /** Mouse, pen and touch alike. A drag goes on outside the view until the button is released. */
  onPointer(listener: (event: PointerInput) => void): Cancel;
  /** Return true to keep the page from scrolling. */
  onWheel(listener: (event: WheelInput) => boolean): Cancel;
  /** Keys while the focus is in the view. Return true for one that was used, to keep it from the browser. */
  onKey(listener: (event: KeyInput) => boolean): Cancel;
  /** The focus entered or left the view, or moved between its nodes. */
  onFocus(listener: (event: FocusInput) => void): Cancel;
  onResize(listener: () => void): Cancel;
  /** Whether a finger that moves drags in the view (true), or scrolls the page (false, the default). */
  captureTouch(capture: boolean): void;
  /** Says what the pixels show. Nodes are matched by key, so calling it after each change is cheap. */
  describe(root: AccessibleNode): void;
  /** Moves the keyboard focus to a described node, or with no key to the view itself. */
  focus(key?: string): void;
  /** The view's corner on the screen that windows and popups share: the topmost same-origin document. */
  locationOnScreen(): Point;
  screenSize(): Size;
}

export interface Modifiers {
  readonly shift: boolean;
  readonly control: boolean;
  readonly alt: boolean;
  readonly meta: boolean;
}

export interface PointerInput extends Point, Modifiers {
  /** `cancel`: the browser took the gesture over, so no `up` follows. A finger enters before it goes down. */
  readonly type: 'enter' | 'move' | 'down' | 'up' | 'leave' | 'cancel';
  /** For `down` and `up`: 0 left, 1 middle, 2 right. */
  readonly button: number;
  /** The buttons held: 1 left, 2 right, 4 middle. */
  readonly buttons: number;
  /** For `down` and `up`: 2 in a double click or double tap. */
  readonly clicks: number;
  readonly touch: boolean;
}

export interface WheelInput extends Point, Modifiers {
  /** In pixels. */
  readonly deltaX: number;
  readonly deltaY: number;
}

export interface KeyInput extends Modifiers {
  readonly type: 'down' | 'up';
  /** As in the DOM's KeyboardEvent. */
  readonly key: string;
  readonly code: string;
}

export interface FocusInput {
  readonly focused: boolean;
  /** The described node that has the focus. */
  readonly key: string | undefined;
  /** The focus came by keyboard, so it should be drawn. The host draws no ring of its own. */
  readonly visible: boolean;
}

/** One invisible element over the pixels. Pointer events on it go to the view, as anywhere else. */
export interface AccessibleNode {
  readonly key: string;
  /** An ARIA role. */
  readonly role: string;
  readonly name?: string;
  /** Text to be read out, for roles that are not named: a caption, a status. */
  readonly text?: string;
  /** From the view's corner, also for children. The whole view if absent. */
  readonly box?: Rectangle;
  /** ARIA attributes without their prefix, such as `{ expanded: true, level: 2 }`. */
  readonly aria?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** 0: Tab stops here. -1: only `focus` reaches it. */
  readonly tabIndex?: 0 | -1;
  /** Called for a click that no pointer made, as screen readers send. */
  readonly activate?: () => void;
  readonly children?: readonly AccessibleNode[];
}

/** Of a decorated window, as in Windows 95: a border of 4, and a title bar of 18 with a line of 1 under it. */
export const WINDOW_INSETS = { top: 23, left: 4, bottom: 4, right: 4 };

export interface WindowOptions extends Size {
  readonly title: string;
  /** The outer corner on the screen; centred if absent. The size is that of the inside. */
  readonly location?: Point;
  readonly resizable?: boolean;
  /** Keeps input from the applet and its other windows. */
  readonly modal?: boolean;
  /** False for a window with no title bar or border. */
  readonly decorated?: boolean;
  /** The close box or Escape was pressed. The window stays until it is hidden or closed. */
  readonly onCloseRequest: () => void;
  readonly onMove?: () => void;
}

export interface FloatingWindow {
  readonly view: View;
  /** The thickness of the title bar and the border. */
  readonly insets: { readonly top: number; readonly left: number; readonly bottom: number; readonly right: number };
  readonly location: Point;
  setTitle(title: string): void;
  setResizable(resizable: boolean): void;
  moveTo(x: number, y: number): void;
  resizeTo(width: number, height: number): void;
  /** Shows it in front of the others. */
  show(): void;
  hide(): void;
  close(): void;
}

export interface PopupOptions extends Size {
  /** The view that `anchor` lies in; the applet's own if absent. */
  readonly owner?: View;
  readonly anchor: Rectangle;
  /** It opens at the anchor's bottom-left or top-right corner, or on the other side where there is no room. */
  readonly side: 'below' | 'right';
  /** A press outside the applet's views, or a scroll or resize of the page: the owner should close it. */
  readonly onDismiss: () => void;
}

export interface Popup {
  readonly view: View;
  close(): void;
}
