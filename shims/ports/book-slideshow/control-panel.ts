import type { Font, Graphics, Size } from '../../graphics/types.ts';
import type { AccessibleNode, View } from '../../host/api/view.ts';
import { checkboxSize, paintCheckbox } from '../../widgets/controls/checkbox.ts';
import { type Control, ControlSet } from '../../widgets/controls/control-set.ts';
import { labelSize, paintLabel } from '../../widgets/controls/label.ts';
import { paintPushButton, pushButtonSize } from '../../widgets/controls/push-button.ts';
import { SYSTEM_COLORS } from '../../widgets/controls/system-colors.ts';
import { fill } from '../../widgets/rectangle.ts';
import { type Layout, layOut } from './layout.ts';

export type PanelControl = Omit<Control, 'box'>;

export interface ControlPanelOptions {
  readonly font: Font;
  readonly caption: string;
  /** From left to right, as they are now. */
  readonly controls: () => readonly PanelControl[];
  readonly onChange: () => void;
}

/** The caption and the row of checkboxes and buttons along the bottom of the applet. */
export class ControlPanel {
  readonly #view: View;
  readonly #options: ControlPanelOptions;
  readonly #set: ControlSet;

  constructor(view: View, options: ControlPanelOptions) {
    this.#view = view;
    this.#options = options;
    this.#set = new ControlSet(view, () => this.#controls(), options.onChange);
    view.onPointer((event) => this.#set.pointer(event));
  }

  paint(graphics: Graphics): void {
    const { panel, caption } = this.#layout();
    graphics.font = this.#options.font;
    fill(graphics, panel, SYSTEM_COLORS.face);
    paintLabel(graphics, caption, this.#options.caption);
    for (const control of this.#controls()) {
      const paint = control.role === 'checkbox' ? paintCheckbox : paintPushButton;
      paint(graphics, control.box, control.label, this.#set.stateOf(control));
    }
  }

  describe(): AccessibleNode[] {
    const caption = { key: 'caption', role: 'paragraph', text: this.#options.caption, box: this.#layout().caption };
    return [caption, ...this.#set.describe()];
  }

  #layout(): Layout {
    const { font, caption, controls } = this.#options;
    const sizeOf = ({ role, label }: PanelControl): Size =>
      (role === 'checkbox' ? checkboxSize : pushButtonSize)(font, label);
    return layOut(this.#view, labelSize(font, caption).height, controls().map(sizeOf));
  }

  #controls(): Control[] {
    const boxes = this.#layout().controls;
    return this.#options
      .controls()
      .flatMap((control, index) => (boxes[index] ? { ...control, box: boxes[index] } : []));
  }
}
