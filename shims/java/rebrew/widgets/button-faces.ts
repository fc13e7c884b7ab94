import type { Graphics, Size } from '../../../graphics/types.ts';
import type { KeyInput, Modifiers, PointerInput } from '../../../host/api/view.ts';
import { checkboxSize, paintCheckbox, paintRadioButton } from '../../../widgets/controls/checkbox.ts';
import { paintPushButton, pushButtonSize } from '../../../widgets/controls/push-button.ts';
import { SYSTEM_COLORS } from '../../../widgets/controls/system-colors.ts';
import { contains } from '../../../widgets/rectangle.ts';
import type { Button } from '../../awt/button.ts';
import type { Checkbox } from '../../awt/checkbox.ts';
import type { Face } from '../awt/face.ts';
import { modifierBits } from '../awt/key-codes.ts';
import { takesInput } from '../awt/tree.ts';
import { oneLine } from './label-face.ts';
import { actionEvent, itemEvent } from './widget-events.ts';
import { type Description, WidgetFace } from './widget-face.ts';

/** Goes down under the left button or the space bar, and acts when that is released. */
abstract class PressableFace<Widget extends Button | Checkbox> extends WidgetFace<Widget> {
  readonly focusable = true;
  protected pressed = false;
  private isHeld = false;

  protected abstract act(modifiers?: Modifiers): void;

  protected get label(): string {
    return oneLine(this.widget._label);
  }

  pointer(input: PointerInput): void {
    const { type, button } = input;
    const isOver = contains(this.area, input);
    if (type === 'down' && button === 0) this.isHeld = true;
    if (!this.isHeld) return;
    if (type === 'cancel' || (type === 'up' && button === 0)) this.isHeld = false;
    this.show(this.isHeld && isOver && type !== 'leave');
    if (!this.isHeld && isOver && type === 'up') this.act(input);
  }

  key(input: KeyInput): boolean {
    if (input.key !== ' ') return false;
    if (input.type === 'up' && this.pressed) this.act(input);
    this.show(input.type === 'down');
    return true;
  }

  focusChanged(focused: boolean): void {
    if (!focused) this.show(false);
  }

  protected describeAs(role: string, checked?: boolean): Description {
    const activate = (): void => this.pane.queue.call(() => takesInput(this.widget) && this.act());
    return { role, name: this.label.trim() || this.caption, aria: { ...this.aria, checked }, activate };
  }

  private show(pressed: boolean): void {
    if (pressed === this.pressed) return;
    this.pressed = pressed;
    this.pane.refresh();
  }
}

export class ButtonFace extends PressableFace<Button> implements Face {
  paint(graphics: Graphics): void {
    const state = this.stateOn(SYSTEM_COLORS.face);
    paintPushButton(graphics, this.area, this.label, { ...state, pressed: this.pressed && !state.disabled });
  }

  preferredSize(): Size {
    return pushButtonSize(this.font, this.label);
  }

  describe(): Description {
    return this.describeAs('button');
  }

  override key(input: KeyInput): boolean {
    if (input.key !== 'Enter') return super.key(input);
    if (input.type === 'down') this.act(input);
    return true;
  }

  protected act(modifiers?: Modifiers): void {
    const { widget } = this;
    this.pane.post(
      actionEvent(widget, widget.getActionCommand(), this.pane.stage, modifiers && modifierBits(modifiers)),
    );
  }
}

export class CheckboxFace extends PressableFace<Checkbox> implements Face {
  paint(graphics: Graphics): void {
    const paint = this.widget._group ? paintRadioButton : paintCheckbox;
    paint(graphics, this.area, this.label, { ...this.stateOn(), pressed: this.pressed, checked: this.widget._state });
  }

  preferredSize(): Size {
    return checkboxSize(this.font, this.label);
  }

  describe(): Description {
    return this.describeAs(this.widget._group ? 'radio' : 'checkbox', this.widget._state);
  }

  /** As on Windows, a radio button that is on already tells of a click too. */
  protected act(): void {
    const { widget } = this;
    const state = widget._group !== null || !widget._state;
    widget.setState(state);
    this.pane.post(itemEvent(widget, widget._label, state));
  }
}
