import type { AWTEvent } from '../../awt/awt-event.ts';
import { ActionEvent } from '../../awt/event/action-event.ts';
import { ItemEvent } from '../../awt/event/item-event.ts';
import type { Event } from '../../awt/event.ts';
import type { ItemSelectable } from '../../awt/interfaces.ts';
import type { JavaObject } from '../../lang/object.ts';
import type { JavaString } from '../../lang/string.ts';
import type { Stage } from '../awt/stage.ts';

export function actionEvent(source: JavaObject, command: JavaString | null, stage: Stage, modifiers = 0): ActionEvent {
  const when = stage.desktop.when();
  return new ActionEvent().ActionEvent$timed(source, ActionEvent.ACTION_PERFORMED, command, when, modifiers);
}

export function itemEvent(source: ItemSelectable, item: JavaObject | null, selected: boolean): ItemEvent {
  const change = selected ? ItemEvent.SELECTED : ItemEvent.DESELECTED;
  return new ItemEvent().ItemEvent(source, ItemEvent.ITEM_STATE_CHANGED, item, change);
}

export function isSelection(event: ItemEvent): boolean {
  return event.getStateChange() === ItemEvent.SELECTED;
}

/** The 1.0 model knew no action commands: a button or menu item gave its label. */
export function oldEventWithLabel(event: AWTEvent, label: JavaString | null): Event | null {
  const old = event._toOld();
  if (old && event instanceof ActionEvent) old.arg = label;
  return old;
}
