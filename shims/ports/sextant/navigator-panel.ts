import type { Font, Rectangle } from '../../graphics/types.ts';
import type { Clock } from '../../host/api/context.ts';
import type { AccessibleNode, PointerInput, View } from '../../host/api/view.ts';
import { type Control, ControlSet } from '../../widgets/controls/control-set.ts';
import { paintLabel } from '../../widgets/controls/label.ts';
import { paintPushButton, pushButtonSize } from '../../widgets/controls/push-button.ts';
import { fill } from '../../widgets/rectangle.ts';
import { ScrollGestures } from '../../widgets/scrollbar/scroll-gestures.ts';
import { ScrollRange } from '../../widgets/scrollbar/scroll-range.ts';
import { Scrollbar } from '../../widgets/scrollbar/scrollbar.ts';
import {
  paintWindowsScrollbar,
  WINDOWS_SCROLLBAR,
  WINDOWS_SCROLLBAR_SIZE,
} from '../../widgets/scrollbar/windows-look.ts';
import type { SiteEntry } from './site-map.ts';
import { SiteTree } from './site-tree.ts';
import type { TreeLayout } from './tree-layout.ts';

const PAPER = 0xffffff;
const RULE_COLOR = 0x000000;
const RULE_THICKNESS = 1;
const STATUS_COLOR = 0x0000ff;
const GO = 'Go!';

export interface PanelOptions {
  readonly title: string;
  readonly clock: Clock;
  readonly plainFont: Font;
  readonly boldFont: Font;
  visit(entry: SiteEntry): void;
}

type Areas = Readonly<Record<'tree' | 'scrollbar' | 'rule' | 'status' | 'go', Rectangle>>;

/** The inside of the navigator's window: the tree and its scrollbar, a rule, then the status line and Go!. */
export class NavigatorPanel {
  readonly #view: View;
  readonly #options: PanelOptions;
  readonly #scrollbar: Scrollbar;
  readonly #controls: ControlSet;
  readonly #gestures: ScrollGestures;
  #tree: SiteTree | undefined;
  #status = 'Loading...';

  constructor(view: View, options: PanelOptions) {
    const update = (): void => this.#update();
    const range = new ScrollRange(update);
    const { clock } = options;
    this.#view = view;
    this.#options = options;
    this.#scrollbar = new Scrollbar({ vertical: true, range, style: WINDOWS_SCROLLBAR, clock, onPress: update });
    this.#controls = new ControlSet(view, () => [this.#goButton()], update);
    this.#gestures = new ScrollGestures(view, {
      area: () => this.#areas().tree,
      y: range,
      bars: [this.#scrollbar],
      onPointer: (event) => this.#onPointer(event),
    });
    view.onResize(() => {
      this.#tree?.fitScrollRange();
      update();
    });
    update();
  }

  showTree(layout: TreeLayout, status: string): void {
    this.#status = status;
    this.#tree = new SiteTree(this.#view, this.#options.clock, layout, {
      scroll: this.#scrollbar.range,
      area: () => this.#areas().tree,
      onSelect: (entry) => {
        this.#status = entry?.description ?? '';
      },
      visit: this.#options.visit,
      update: () => this.#update(),
    });
    this.#update();
  }

  /** Moves the keyboard focus to the tree's current row, or else to Go!. */
  focus(): void {
    const row = this.#tree?.describe(this.#options.title).children?.find((node) => node.tabIndex === 0);
    this.#view.focus((row ?? this.#goButton()).key);
  }

  /** Ends a press on the scrollbar, which would otherwise repeat in a hidden window. */
  release(): void {
    this.#scrollbar.release();
  }

  #areas(): Areas {
    const { width, height } = this.#view;
    const go = pushButtonSize(this.#options.boldFont, GO);
    const top = { x: 0, y: 0, height: Math.max(0, height - go.height - RULE_THICKNESS) };
    const bottom = { x: 0, y: top.height + RULE_THICKNESS, height: go.height };
    return {
      tree: { ...top, width: width - WINDOWS_SCROLLBAR_SIZE },
      scrollbar: { ...top, x: width - WINDOWS_SCROLLBAR_SIZE, width: WINDOWS_SCROLLBAR_SIZE },
      rule: { x: 0, y: top.height, width, height: RULE_THICKNESS },
      status: { ...bottom, width: width - go.width },
      go: { ...bottom, x: width - go.width, width: go.width },
    };
  }

  #goButton(): Control {
    const activate = (): void => {
      const entry = this.#tree?.selected;
      if (entry) this.#options.visit(entry);
    };
    return { key: 'go', role: 'button', label: GO, box: this.#areas().go, activate };
  }

  #onPointer(event: PointerInput): void {
    this.#controls.pointer(event);
    if (event.type === 'down' && event.button === 0) this.#tree?.press(event);
  }

  #update(): void {
    const areas = this.#areas();
    this.#scrollbar.box = areas.scrollbar;
    this.#gestures.refresh();
    this.#paint(areas);
    this.#view.describe(this.#describe(areas));
  }

  #paint(areas: Areas): void {
    const { width, height } = this.#view;
    const graphics = this.#view.getGraphics();
    fill(graphics, { x: 0, y: 0, width, height }, PAPER);
    fill(graphics, areas.rule, RULE_COLOR);
    this.#tree?.paint(graphics);
    paintWindowsScrollbar(graphics, this.#scrollbar);
    graphics.font = this.#options.plainFont;
    paintLabel(graphics, areas.status, this.#status, 'left', { foreground: STATUS_COLOR });
    graphics.font = this.#options.boldFont;
    paintPushButton(graphics, areas.go, GO, this.#controls.stateOf(this.#goButton()));
  }

  #describe(areas: Areas): AccessibleNode {
    const tree = this.#tree ? [this.#tree.describe(this.#options.title)] : [];
    const status = { key: 'status', role: 'status', text: this.#status, box: areas.status };
    return { key: 'navigator', role: 'none', children: [...tree, status, ...this.#controls.describe()] };
  }
}
