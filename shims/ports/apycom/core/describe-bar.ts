import type { AccessibleNode } from '../../../host/api/view.ts';
import type { Cell } from './look.ts';
import { isDisabled, isSeparator, type MenuItem, nameOf } from './menu-item.ts';

export interface BarDescription {
  readonly cells: readonly Cell[];
  readonly tabs: boolean;
  readonly horizontal: boolean;
  /** The one item that Tab stops at. */
  readonly tabStop: MenuItem | undefined;
  /** The item that stays pressed. */
  readonly held: MenuItem | undefined;
  /** The item whose submenu is open. */
  readonly open: MenuItem | undefined;
  activate(item: MenuItem): void;
}

/** A bar as screen readers get it. Each item's key is its index. */
export function describeBar(bar: BarDescription): AccessibleNode {
  const { tabs } = bar;
  const describeCell = ({ item, box }: Cell, index: number): AccessibleNode => {
    const key = String(index);
    if (isSeparator(item)) return { key, box, role: tabs ? 'none' : 'separator' };
    const held = item === bar.held;
    return {
      key,
      box,
      role: tabs ? 'tab' : 'menuitem',
      name: nameOf(item),
      tabIndex: item === bar.tabStop ? 0 : -1,
      aria: {
        disabled: isDisabled(item) || undefined,
        ...(tabs ? { selected: held } : { current: held || undefined }),
        ...(item.children.length > 0 && { haspopup: 'menu', expanded: item === bar.open }),
      },
      activate: () => bar.activate(item),
    };
  };
  return {
    key: 'bar',
    role: tabs ? 'tablist' : 'menubar',
    name: tabs ? 'Tabs' : 'Menu',
    aria: { orientation: bar.horizontal ? 'horizontal' : 'vertical' },
    children: bar.cells.map(describeCell),
  };
}
