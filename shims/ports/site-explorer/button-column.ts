import { brighter, darker } from '../../graphics/color.ts';
import type { Graphics, Point, Rectangle } from '../../graphics/types.ts';
import type { AccessibleNode, View } from '../../host/api/view.ts';
import { type Control, ControlSet } from '../../widgets/controls/control-set.ts';
import { clippedTo, contains, drawFocusRing, fill, inset } from '../../widgets/rectangle.ts';
import { centred } from '../hermit-style/decoration.ts';
import { type Entry, meaningful } from './script.ts';
import type { Settings } from './settings.ts';

const OUTLINE = 0x000000;
const FOCUS_INSET = 3;

interface Button extends Control {
  readonly entry: Entry;
}

export interface ButtonOwner {
  /** A button that was not the selected one was pressed. */
  selected(entry: Entry): void;
  update(): void;
}

/** The buttons that choose the menu. A lone button is not shown. */
export class ButtonColumn {
  /** The index of the selected button. */
  selected: number;
  readonly #settings: Settings;
  readonly #buttons: readonly Button[];
  readonly #controls: ControlSet;

  constructor(view: View, settings: Settings, entries: readonly Entry[], owner: ButtonOwner) {
    const { box, space } = settings.buttons;
    this.#settings = settings;
    this.selected = Math.max(
      0,
      entries.findLastIndex(({ preset }) => preset),
    );
    this.#buttons = (entries.length > 1 ? entries : []).map((entry, index) => ({
      entry,
      key: `button-${index}`,
      role: 'button',
      label: entry.label,
      box: { ...box, y: box.y + index * (box.height + space) },
      activate: (): void => {
        if (index === this.selected) return;
        this.selected = index;
        owner.selected(entry);
      },
    }));
    this.#controls = new ControlSet(view, () => this.#buttons, owner.update);
  }

  at(point: Point): Button | undefined {
    return this.#buttons.find(({ box }) => contains(box, point));
  }

  describe(): AccessibleNode[] {
    return this.#controls.describe().map((node, index) => ({
      ...node,
      aria: { pressed: index === this.selected, description: this.#buttons[index]?.entry.hint },
    }));
  }

  paint(graphics: Graphics): void {
    for (const [index, { box, entry, key }] of this.#buttons.entries()) {
      const clipped = clippedTo(graphics, box);
      const selected = index === this.selected;
      fill(clipped, box, this.#settings.buttons.face);
      this.#paintEdges(clipped, box, selected);
      this.#paintContent(clipped, box, entry, selected);
      if (this.#controls.showsFocus(key)) drawFocusRing(clipped, inset(box, FOCUS_INSET));
    }
  }

  #paintContent(graphics: Graphics, box: Rectangle, entry: Entry, selected: boolean): void {
    const { icons, buttons } = this.#settings;
    const { font } = buttons;
    const shift = selected ? 1 : 0;
    const top = (height: number): number => box.y + shift + centred(height, box.height);
    const x = icons.draw(graphics, entry.icons[shift], box.x + buttons.indent + shift, top(icons.height));
    graphics.font = font;
    graphics.color = selected ? buttons.selectedText : buttons.text;
    graphics.drawString(meaningful(entry.label) ?? '', x, top(font.height) + font.ascent);
  }

  #paintEdges(graphics: Graphics, { x, y, width, height }: Rectangle, selected: boolean): void {
    const { face, outlined } = this.#settings.buttons;
    const [right, bottom] = [x + width - 1, y + height - 1];
    /** Two lines from a corner: one across to `endX`, one up or down to `endY`. */
    const angle = (color: number, cornerX: number, cornerY: number, endX: number, endY: number): void => {
      graphics.color = color;
      graphics.drawLine(cornerX, cornerY, endX, cornerY);
      graphics.drawLine(cornerX, cornerY, cornerX, endY);
    };
    const outline = outlined ? OUTLINE : darker(face);
    if (selected) {
      angle(outline, x, y, right, bottom);
      angle(darker(face), x + 1, y + 1, right - 1, bottom - 1);
      angle(brighter(face), right, bottom, x + 1, y + 1);
    } else {
      angle(outline, right, bottom, x, y);
      angle(darker(face), right - 1, bottom - 1, x, y);
      angle(brighter(face), x + 1, y + 1, right - 1, bottom - 1);
    }
  }
}
