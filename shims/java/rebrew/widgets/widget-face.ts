import type { Font, Rectangle } from '../../../graphics/types.ts';
import type { AccessibleNode } from '../../../host/api/view.ts';
import type { ControlState } from '../../../widgets/controls/label.ts';
import type { Component } from '../../awt/component.ts';
import { Label } from '../../awt/label.ts';
import type { Pane } from '../awt/pane.ts';

export type Description = Omit<AccessibleNode, 'key' | 'box'>;

export interface WidgetState extends ControlState {
  readonly foreground: number;
  readonly background: number;
}

/** The least difference in brightness, out of 255, at which text is easily read. */
const READABLE = 64;

function contrast(first: number, second: number): number {
  const brightness = (rgb: number): number =>
    0.3 * ((rgb >> 16) & 255) + 0.59 * ((rgb >> 8) & 255) + 0.11 * (rgb & 255);
  return Math.abs(brightness(first) - brightness(second));
}

/** What the faces of all widgets know of their component. */
export abstract class WidgetFace<Widget extends Component> {
  constructor(
    protected readonly widget: Widget,
    protected readonly pane: Pane,
  ) {}

  protected get font(): Font {
    return this.pane.font;
  }

  protected get area(): Rectangle {
    return this.pane.area;
  }

  /** For a widget with no label of its own: the text of the Label before it. */
  protected get caption(): string {
    const siblings = this.widget._parent?._children ?? [];
    const before = siblings[siblings.indexOf(this.widget) - 1];
    return before instanceof Label ? (before._text?._text.trim() ?? '') : '';
  }

  protected get aria(): NonNullable<AccessibleNode['aria']> {
    return { disabled: !this.widget._enabled || undefined };
  }

  /**
   * On Windows a button, field or list had the `system` colour, not its container's. Where that would hide the text, the
   * applet was written for a platform that passed both colours on, and so both are taken.
   */
  protected stateOn(system?: number): WidgetState {
    const { _look: look, _background: own, _enabled: enabled } = this.widget;
    const [foreground, inherited] = [look.foreground._rgb, look.background._rgb];
    const keepsSystem =
      system !== undefined &&
      !own &&
      contrast(foreground, system) >= Math.min(READABLE, contrast(foreground, inherited));
    return {
      foreground,
      background: keepsSystem ? system : inherited,
      disabled: !enabled,
      focused: this.pane.hasFocus,
    };
  }
}
