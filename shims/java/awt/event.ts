import type { Serializable } from '../io/serializable.ts';
import { JavaObject } from '../lang/object.ts';
import { textOf } from '../lang/string.ts';
import { bracketed } from '../rebrew/awt/names.ts';

/** The event of JDK 1.0. */
export class Event extends JavaObject implements Serializable {
  static readonly SHIFT_MASK = 1;
  static readonly CTRL_MASK = 2;
  static readonly META_MASK = 4;
  static readonly ALT_MASK = 8;
  static readonly HOME = 1000;
  static readonly END = 1001;
  static readonly PGUP = 1002;
  static readonly PGDN = 1003;
  static readonly UP = 1004;
  static readonly DOWN = 1005;
  static readonly LEFT = 1006;
  static readonly RIGHT = 1007;
  static readonly F1 = 1008;
  static readonly F2 = 1009;
  static readonly F3 = 1010;
  static readonly F4 = 1011;
  static readonly F5 = 1012;
  static readonly F6 = 1013;
  static readonly F7 = 1014;
  static readonly F8 = 1015;
  static readonly F9 = 1016;
  static readonly F10 = 1017;
  static readonly F11 = 1018;
  static readonly F12 = 1019;
  static readonly PRINT_SCREEN = 1020;
  static readonly SCROLL_LOCK = 1021;
  static readonly CAPS_LOCK = 1022;
  static readonly NUM_LOCK = 1023;
  static readonly PAUSE = 1024;
  static readonly INSERT = 1025;
  static readonly ENTER = 10;
  static readonly BACK_SPACE = 8;
  static readonly TAB = 9;
  static readonly ESCAPE = 27;
  static readonly DELETE = 127;
  static readonly WINDOW_DESTROY = 201;
  static readonly WINDOW_EXPOSE = 202;
  static readonly WINDOW_ICONIFY = 203;
  static readonly WINDOW_DEICONIFY = 204;
  static readonly WINDOW_MOVED = 205;
  static readonly KEY_PRESS = 401;
  static readonly KEY_RELEASE = 402;
  static readonly KEY_ACTION = 403;
  static readonly KEY_ACTION_RELEASE = 404;
  static readonly MOUSE_DOWN = 501;
  static readonly MOUSE_UP = 502;
  static readonly MOUSE_MOVE = 503;
  static readonly MOUSE_ENTER = 504;
  static readonly MOUSE_EXIT = 505;
  static readonly MOUSE_DRAG = 506;
  static readonly SCROLL_LINE_UP = 601;
  static readonly SCROLL_LINE_DOWN = 602;
  static readonly SCROLL_PAGE_UP = 603;
  static readonly SCROLL_PAGE_DOWN = 604;
  static readonly SCROLL_ABSOLUTE = 605;
  static readonly SCROLL_BEGIN = 606;
  static readonly SCROLL_END = 607;
  static readonly LIST_SELECT = 701;
  static readonly LIST_DESELECT = 702;
  static readonly ACTION_EVENT = 1001;
  static readonly LOAD_FILE = 1002;
  static readonly SAVE_FILE = 1003;
  static readonly GOT_FOCUS = 1004;
  static readonly LOST_FOCUS = 1005;

  when: long = 0n;
  x: int = 0;
  y: int = 0;
  key: int = 0;
  modifiers: int = 0;
  clickCount: int = 0;
  evt: Event | null = null;
  _consumed = false;

  constructor(
    public target: JavaObject | null = null,
    public id: int = 0,
    public arg: JavaObject | null = null,
  ) {
    super();
  }

  Event(
    target: JavaObject | null,
    when: long,
    id: int,
    x: int,
    y: int,
    key: int,
    modifiers: int,
    arg: JavaObject | null = null,
  ): this {
    return Object.assign(this, { target, when, id, x, y, key, modifiers, arg });
  }

  Event$brief(target: JavaObject | null, id: int, arg: JavaObject | null): this {
    return this.Event(target, 0n, id, 0, 0, 0, 0, arg);
  }

  translate(dx: int, dy: int): void {
    this.x += dx;
    this.y += dy;
  }

  shiftDown(): boolean {
    return (this.modifiers & Event.SHIFT_MASK) !== 0;
  }

  controlDown(): boolean {
    return (this.modifiers & Event.CTRL_MASK) !== 0;
  }

  metaDown(): boolean {
    return (this.modifiers & Event.META_MASK) !== 0;
  }

  protected paramString(): string {
    const parts = [
      `id=${this.id},x=${this.x},y=${this.y}`,
      this.key !== 0 && `key=${this.key}`,
      this.shiftDown() && 'shift',
      this.controlDown() && 'control',
      this.metaDown() && 'meta',
      this.target && `target=${textOf(this.target)}`,
      this.arg && `arg=${textOf(this.arg)}`,
    ];
    return parts.filter(Boolean).join();
  }

  override toString(): string {
    return bracketed(this, this.paramString());
  }
}
