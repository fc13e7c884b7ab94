import type { AccessibleNode, PointerInput, View } from '../../../host/api/view.ts';
import type { Component } from '../../awt/component.ts';
import { identityHashCode } from '../../lang/identity-hash.ts';
import { relativeTo } from './areas.ts';
import { takesDrags } from './delivery.ts';
import type { Pane } from './pane.ts';
import type { Placement, Stage } from './stage.ts';
import { subtree, takesInput } from './tree.ts';

export function nodeKeyOf(component: Component): string {
  return `c${identityHashCode(component)}`;
}

/** Keeps what lies over a view's pixels true to its components: the nodes for screen readers, and real inputs. */
export class Overlay {
  isStale = true;
  /** The box round each real input. */
  private readonly holders = new Map<Pane, HTMLElement>();

  constructor(private readonly stage: Stage) {}

  update(view: View): void {
    if (!this.isStale) return;
    this.isStale = false;
    const { root, placements } = this.stage;
    const showing = subtree(root).filter((each) => each._isShowing);
    const strip = root._strip ? [root._strip.describe()] : [];
    view.describe({
      key: 'window',
      role: 'group',
      children: [...strip, ...showing.flatMap((each) => this.nodeOf(each))],
    });
    view.captureTouch(showing.some((each) => each._pane?.face?.drags ?? (!each._pane?.face && takesDrags(each))));
    for (const placement of placements) this.placeElement(view, placement);
    for (const [pane, holder] of this.holders) {
      holder.hidden = !placements.some((placement) => placement.pane === pane);
      if (pane.component._pane !== pane) this.drop(pane);
    }
  }

  clear(): void {
    for (const pane of this.holders.keys()) this.drop(pane);
  }

  private drop(pane: Pane): void {
    this.holders.get(pane)?.remove();
    this.holders.delete(pane);
  }

  /** The view is the one stop for Tab. Within it, the focus moves in AWT's order. */
  private nodeOf(component: Component): AccessibleNode[] {
    const face = component._pane?.face;
    const node = face?.describe?.();
    const stop = face?.focusable && { tabIndex: -1 as const };
    return node ? [{ ...node, ...stop, key: nodeKeyOf(component), box: this.stage.boxOf(component) }] : [];
  }

  private placeElement(view: View, { pane, box, clip }: Placement): void {
    const element = pane.face?.element;
    if (!element) return;
    const holder = this.holders.get(pane) ?? this.createHolder(view, pane);
    if (element.parentNode !== holder) holder.replaceChildren(element);
    const { x, y, width, height } = relativeTo(clip, box);
    element.tabIndex = -1;
    holder.inert = !takesInput(pane.component);
    holder.style.cssText =
      `pointer-events:none;position:absolute;left:${box.x}px;top:${box.y}px;width:${box.width}px;height:${box.height}px;` +
      `clip:rect(${y}px,${x + width}px,${y + height}px,${x}px)`;
  }

  private createHolder({ layer }: View, pane: Pane): HTMLElement {
    const holder = layer.appendChild(layer.ownerDocument.createElement('div'));
    holder.addEventListener('focusin', () => this.stage.focus.adopt(pane.component));
    for (const type of ['down', 'move', 'up'] as const) {
      holder.addEventListener(`mouse${type}`, (event) => this.relay(type, event, holder, pane));
    }
    this.holders.set(pane, holder);
    return holder;
  }

  /** The view leaves the mouse over a real input to that input, but the applet's listeners must hear of it too. */
  private relay(type: PointerInput['type'], event: MouseEvent, holder: HTMLElement, { box }: Pane): void {
    const { left, top } = holder.getBoundingClientRect();
    const { shiftKey: shift, ctrlKey: control, altKey: alt, metaKey: meta, button, buttons, detail: clicks } = event;
    const point = { x: box.x + Math.floor(event.clientX - left), y: box.y + Math.floor(event.clientY - top) };
    this.stage.pointer.receive({ type, ...point, shift, control, alt, meta, button, buttons, clicks, touch: false });
  }
}
