import type { Graphics, Point, Size } from '../../../graphics/types.ts';
import type { KeyInput, PointerInput, WheelInput } from '../../../host/api/view.ts';
import { drawEdge, EDGE_WIDTH } from '../../../widgets/controls/bevel.ts';
import { SYSTEM_COLORS } from '../../../widgets/controls/system-colors.ts';
import { clippedTo, contains, fill, inset } from '../../../widgets/rectangle.ts';
import type { TextComponent } from '../../awt/text-component.ts';
import type { Face } from '../awt/face.ts';
import { RealInput } from './real-input.ts';
import { Scroller } from './scroller.ts';
import { caretAfter, isOwnKey, isUndo } from './text-keys.ts';
import { TextLayout, type TextStyle } from './text-layout.ts';
import { paintText } from './text-painter.ts';
import { WidgetFace } from './widget-face.ts';

/** Between the edge and the text, at the sides and at the top. */
const MARGIN = { x: 2, y: 1 };

/** A text field or area. The text is painted in the applet's own font, under an invisible real input. */
export class TextFace extends WidgetFace<TextComponent> implements Face {
  readonly focusable = true;
  private readonly buffer = this.widget._buffer;
  private readonly scroller = new Scroller(this.pane, {
    onChange: () => this.pane.refresh(),
    onPointer: (input) => this.point(input),
  });
  private layout: TextLayout | undefined;
  private input: RealInput | undefined;
  private isSelecting = false;
  /** The text before the visitor's latest run of changes, and after it. Windows could undo that much. */
  private lastEdit: { readonly before: string; readonly after: string } | undefined;

  /** A window has its components before it has a view, and in Node a view has no elements. */
  get element(): HTMLElement | undefined {
    const page = this.pane.view?.layer?.ownerDocument;
    if (page && !this.input) {
      this.input = new RealInput(page, this.widget._isMultiline, {
        buffer: this.buffer,
        clock: this.pane.context.clock,
        edit: (start, end, part) => this.edit(start, end, part),
        select: (anchor, caret) => this.widget._select(anchor, caret),
        pan: (dx, dy) => this.scroller.input.scroll(dx, dy),
      });
      this.describe();
    }
    return this.input?.element;
  }

  private get origin(): Point {
    const { viewport, x, y } = this.scroller;
    const { height } = this.font;
    // A field that is too low for its font shows the middle of the line.
    const top = Math.min(MARGIN.y, (viewport.height - height) >> 1);
    return { x: viewport.x + MARGIN.x - x.value, y: viewport.y + top - y.value * height };
  }

  paint(graphics: Graphics): void {
    const { widget, buffer, area } = this;
    const layout = this.arrange();
    const { viewport } = this.scroller;
    const state = this.stateOn(widget._isEditable && widget._enabled ? SYSTEM_COLORS.window : SYSTEM_COLORS.face);
    fill(graphics, area, state.background);
    paintText(clippedTo(graphics, viewport), {
      layout,
      viewport,
      origin: this.origin,
      color: state.disabled ? SYSTEM_COLORS.disabledText : state.foreground,
      // Applets point things out in a text area by selecting them.
      selection: state.focused || widget._isMultiline ? buffer : undefined,
      caret: state.focused && buffer.start === buffer.end ? buffer.caret : undefined,
    });
    this.scroller.paint(graphics);
    drawEdge(graphics, area, 'sunken');
  }

  preferredSize(): Size {
    return this.widget._naturalSize(this.font);
  }

  /** The real input speaks for itself, so it is brought up to date and there is no node. */
  describe(): undefined {
    const { widget, scroller } = this;
    this.arrange();
    this.input?.update({
      box: scroller.viewport,
      name: this.caption,
      editable: widget._isEditable,
      enabled: widget._enabled,
      secret: widget._echo !== 0,
      pans: widget._isMultiline && scroller.input.canScroll,
    });
  }

  pointer(input: PointerInput): void {
    this.arrange();
    this.scroller.input.pointer(input);
  }

  wheel(input: WheelInput): boolean {
    return this.widget._isMultiline && this.scroller.input.wheel(input);
  }

  key(input: KeyInput, typed: string): boolean {
    if (input.type !== 'down' || !isOwnKey(input)) return false;
    const { buffer, widget } = this;
    const { start, end } = buffer;
    const caret = caretAfter(input, buffer, this.arrange(), Math.max(1, this.scroller.y.viewport - 1));
    if (caret !== undefined) widget._select(input.shift ? buffer.anchor : caret, caret);
    else if (isUndo(input)) this.undo();
    else if (typed === '\b') this.edit(start < end ? start : buffer.beside(start, -1), end, '');
    else if (input.key === 'Delete') this.edit(start, start < end ? end : buffer.beside(end, 1), '');
    else if (typed === '\n' && !widget._isMultiline) widget._enter?.(this.pane);
    else if (typed >= ' ' || typed === '\n') this.edit(start, end, typed);
    return true;
  }

  dispose(): void {
    this.scroller.release();
    this.input?.stopWaiting();
  }

  private edit(start: number, end: number, part: string): void {
    const { widget, buffer, lastEdit } = this;
    if (!widget._isEditable) return;
    const before = lastEdit?.after === buffer.text ? lastEdit.before : buffer.text;
    widget._replace(start, end, part);
    this.lastEdit = { before, after: buffer.text };
  }

  private undo(): void {
    const { lastEdit } = this;
    if (lastEdit?.after !== this.buffer.text) return;
    this.lastEdit = undefined;
    this.edit(0, lastEdit.after.length, lastEdit.before);
  }

  private point(input: PointerInput): void {
    const { buffer, origin } = this;
    if (input.type === 'down') this.isSelecting = input.button === 0 && contains(this.scroller.viewport, input);
    else if (!(input.buttons & 1)) this.isSelecting = false;
    if (!this.isSelecting || (input.type !== 'down' && input.type !== 'move')) return;
    const position = this.arrange().positionAt(Math.floor((input.y - origin.y) / this.font.height), input.x - origin.x);
    this.widget._select(input.type === 'move' || input.shift ? buffer.anchor : position, position);
    if (input.clicks > 1) buffer.selectWordAt(position);
  }

  /** Brings the lines and the scrolling up to date. Changes wait for this, so a thousand appends cost one layout. */
  private arrange(): TextLayout {
    const { widget, buffer, scroller, font } = this;
    const { _bars: bars, _isMultiline: multiline, _echo: echo } = widget;
    const { x, y } = scroller;
    scroller.arrange(inset(this.area, EDGE_WIDTH), bars);
    const { width, height } = scroller.viewport;
    const room = width - 2 * MARGIN.x;
    const layout = this.layoutIn({
      font,
      multiline,
      echo,
      wrapWidth: multiline && !bars.across && room > 0 ? room : Infinity,
    });
    x.lineStep = y.unit = Math.max(1, font.height);
    x.setSizes(layout.width, room);
    y.setSizes(layout.lineCount, Math.max(1, Math.floor((height - MARGIN.y) / y.unit)));
    if (buffer.followsCaret && room > 0) {
      buffer.followsCaret = false;
      scroller.quietly(() => {
        x.reveal(layout.xOf(buffer.caret), 0);
        y.reveal(layout.lineOf(buffer.caret), 1);
      });
    }
    return layout;
  }

  private layoutIn(style: TextStyle): TextLayout {
    const { buffer } = this;
    const old = this.layout?.style;
    if (!this.layout || old?.font !== style.font || old.wrapWidth !== style.wrapWidth || old.echo !== style.echo) {
      this.layout = new TextLayout(style);
      buffer.changedFrom = 0;
    }
    if (buffer.changedFrom < Infinity) this.layout.update(buffer.text, buffer.changedFrom);
    buffer.changedFrom = Infinity;
    return this.layout;
  }
}
