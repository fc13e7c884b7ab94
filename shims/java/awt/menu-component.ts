import { finished } from '../../jvm/threads/blocking.ts';
import type { Blocking } from '../../jvm/values.ts';
import type { Serializable } from '../io/serializable.ts';
import { JavaObject } from '../lang/object.ts';
import { JavaString } from '../lang/string.ts';
import { deliver } from '../rebrew/awt/delivery.ts';
import { currentDesktop } from '../rebrew/awt/desktop.ts';
import { ListenerSet } from '../rebrew/awt/listener-set.ts';
import { bracketed } from '../rebrew/awt/names.ts';
import type { AWTEvent } from './awt-event.ts';
import { Component, TREE_LOCK } from './component.ts';
import { ActionEvent } from './event/action-event.ts';
import type { Event } from './event.ts';
import type { Font } from './font.ts';
import type { MenuContainer } from './interfaces.ts';

export abstract class MenuComponent extends JavaObject implements Serializable {
  _parent: MenuContainer | null = null;
  _font: Font | null = null;
  readonly _listeners = new ListenerSet();
  private name: JavaString | null | undefined = undefined;

  /** The start of the names that it is given if it has none. */
  get _namePrefix(): string | undefined {
    return undefined;
  }

  /** Itself, the menus that it lies in, and their bar. */
  get _lineage(): MenuComponent[] {
    return this._parent instanceof MenuComponent ? [this, ...this._parent._lineage] : [this];
  }

  /** The frame of its bar, or the component of its popup menu. */
  get _component(): Component | undefined {
    const owner = this._lineage.at(-1)?._parent;
    return owner instanceof Component ? owner : undefined;
  }

  _moveTo(parent: MenuContainer): void {
    this._parent?.remove$menu(this);
    this._parent = parent;
  }

  /** Has the bar shown again, if this is on it. A menu is read when it opens. */
  _changed(): void {
    if (this._lineage.length <= 2) this._component?._peer?._stage.refreshStrip();
  }

  _oldEventFor(event: AWTEvent): Event | null {
    return event._toOld();
  }

  /** An item that has no listener of its own hands its action up to a menu that has, as that menu's. */
  *_dispatch(event: AWTEvent): Blocking {
    const listeners = event instanceof ActionEvent ? this._lineage : [];
    const receiver = listeners.find((each) => each._listeners.wants(event)) ?? this;
    if (receiver !== this) event.setSource(receiver);
    yield* deliver(receiver, event);
  }

  getName(): JavaString | null {
    const prefix = this._namePrefix;
    if (this.name === undefined) this.name = prefix ? new JavaString(currentDesktop().nextName(prefix)) : null;
    return this.name;
  }

  setName(name: JavaString | null): void {
    this.name = name;
  }

  getParent(): MenuContainer | null {
    return this._parent;
  }

  protected getTreeLock(): JavaObject {
    return TREE_LOCK;
  }

  getFont(): Font | null {
    return this._font ?? this._parent?.getFont() ?? null;
  }

  setFont(font: Font | null): void {
    this._font = font;
    this._changed();
  }

  /** Menus have no peers to make or destroy. */
  removeNotify(): void {}

  dispatchEvent(event: AWTEvent): Blocking {
    return this._dispatch(event);
  }

  processEvent(_event: AWTEvent): Blocking {
    return finished();
  }

  *postEvent(event: Event): Blocking<boolean> {
    if (this._parent) yield* this._parent.postEvent(event);
    return false;
  }

  protected paramString(): string {
    return this.getName()?._text ?? '';
  }

  override toString(): string {
    return bracketed(this, this.paramString());
  }
}
