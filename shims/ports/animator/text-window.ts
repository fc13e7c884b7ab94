import type { Rectangle } from '../../graphics/types.ts';
import type { AppletContext } from '../../host/api/context.ts';
import type { FloatingWindow } from '../../host/api/view.ts';
import { drawEdge, EDGE_WIDTH } from '../../widgets/controls/bevel.ts';
import { type Control, ControlSet } from '../../widgets/controls/control-set.ts';
import { paintPushButton } from '../../widgets/controls/push-button.ts';
import { SYSTEM_COLORS } from '../../widgets/controls/system-colors.ts';
import { fill, inset } from '../../widgets/rectangle.ts';

const SIZE = { width: 560, height: 440 };
/** Room for the title bar and border on a small screen. */
const SCREEN_MARGIN = 40;
const BUTTON = { width: 56, height: 23 };
const GAP = 5;

/** A window with text to read and a Cancel button. The text is a real element, so it can be selected and scrolled. */
export class TextWindow {
  readonly #window: FloatingWindow;
  readonly #textArea: HTMLTextAreaElement;
  readonly #controls: ControlSet;
  readonly #onCancel: () => void;

  constructor(context: AppletContext, title: string, onCancel: () => void) {
    const screen = context.view.screenSize();
    this.#onCancel = onCancel;
    this.#window = context.openWindow({
      title,
      width: Math.min(SIZE.width, screen.width - SCREEN_MARGIN),
      height: Math.min(SIZE.height, screen.height - SCREEN_MARGIN),
      resizable: true,
      onCloseRequest: onCancel,
    });
    const { view } = this.#window;
    this.#textArea = Object.assign(view.layer.ownerDocument.createElement('textarea'), {
      readOnly: true,
      wrap: 'off',
      ariaLabel: title,
    });
    this.#textArea.style.cssText = `position: absolute; box-sizing: border-box; margin: 0; border: 0; resize: none;
      font: 12px/15px Arial, sans-serif; tab-size: 64; color: #000; background: #fff; pointer-events: auto`;
    view.layer.append(this.#textArea);
    const paint = (): void => this.#paint();
    this.#controls = new ControlSet(view, () => [this.#button()], paint);
    view.onPointer((event) => this.#controls.pointer(event));
    view.onResize(paint);
  }

  show(text: string): void {
    this.#textArea.value = text;
    this.#window.show();
    this.#paint();
    this.#window.view.focus(this.#button().key);
  }

  hide(): void {
    this.#window.hide();
  }

  #button(): Control {
    const { width, height } = this.#window.view;
    const box = { ...BUTTON, x: (width - BUTTON.width) >> 1, y: height - BUTTON.height - GAP };
    return { key: 'cancel', role: 'button', label: 'Cancel', box, activate: this.#onCancel };
  }

  #paint(): void {
    const { view } = this.#window;
    const graphics = view.getGraphics();
    const button = this.#button();
    const well = { x: 0, y: 0, width: view.width, height: button.box.y - GAP };
    fill(graphics, { ...well, height: view.height }, SYSTEM_COLORS.face);
    drawEdge(graphics, well, 'sunken');
    paintPushButton(graphics, button.box, button.label, this.#controls.stateOf(button));
    this.#placeText(inset(well, EDGE_WIDTH));
    view.describe({ key: 'buttons', role: 'group', children: this.#controls.describe() });
  }

  #placeText({ x, y, width, height }: Rectangle): void {
    Object.assign(this.#textArea.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  }
}
