import type { Clock } from '../../host/api/context.ts';
import { TypeAhead } from '../tree/type-ahead.ts';
import { isSelectable, type MenuEntry } from './menu-entry.ts';

type Entries = readonly MenuEntry<unknown>[];

/** The next selectable entry from `from` in a direction, going round the end; -1 if there is none. */
export function stepFrom(entries: Entries, from: number, direction: 1 | -1): number {
  const { length } = entries;
  const start = from < 0 && direction < 0 ? length : from;
  for (let step = 1; step <= length; step++) {
    const index = (start + direction * step + length) % length;
    if (isSelectable(entries[index])) return index;
  }
  return -1;
}

/** The keys that every list of menu entries shares, bar or popup: Home, End and typing a label's first letters. */
export class MenuCursor {
  readonly #typeAhead: TypeAhead;

  constructor(clock: Pick<Clock, 'now'>) {
    this.#typeAhead = new TypeAhead(clock);
  }

  /** Where a key leads from `current`; undefined if it is none of these keys. */
  jump(key: string, entries: Entries, current: number): number | undefined {
    if ([...key].length === 1 && key !== ' ') {
      const labelOf = (entry: MenuEntry<unknown>): string => (isSelectable(entry) ? entry.label : '');
      return this.#typeAhead.find(key, entries, current, labelOf);
    }
    if (key !== 'Shift') this.#typeAhead.reset();
    if (key === 'Home') return stepFrom(entries, -1, 1);
    return key === 'End' ? stepFrom(entries, -1, -1) : undefined;
  }
}
