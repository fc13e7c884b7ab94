// What the table and the report both say.
import { type ScannedApplet, type ScanResult, VERDICTS } from '../result.ts';

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** How often each value occurs, the commonest first. */
export function tally(values: readonly string[]): [value: string, count: number][] {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}

export function verdictCounts({ applets }: ScanResult): [verdict: string, count: number][] {
  return VERDICTS.map((verdict) => [verdict, applets.filter((applet) => applet.verdict === verdict).length]);
}

export function headline({ applets, pages }: ScanResult): string {
  if (applets.length === 0) return `No applet was found in ${counted(pages, 'page')}.`;
  const withApplets = new Set(applets.map(({ page }) => page)).size;
  return `${counted(applets.length, 'applet')} on ${withApplets.toLocaleString('en')} of ${counted(pages, 'page')}.`;
}

/** Undefined where nothing was run. */
export function runSummary({ applets }: ScanResult): string | undefined {
  const outcomeOf = ({ state, errors = [] }: ScannedApplet): string[] =>
    state ? [state === 'running' && errors.length > 0 ? 'running with errors' : state] : [];
  const counts = tally(applets.flatMap(outcomeOf)).map(([outcome, count]) => `${count} ${outcome}`);
  return counts.length > 0 ? `When run: ${counts.join(', ')}.` : undefined;
}

export interface Remark {
  readonly kind: 'lost' | 'damaged' | 'caution' | 'error';
  readonly text: string;
}

export function remarksOn({ missing, elsewhere, damaged, cautions, errors = [] }: ScannedApplet): Remark[] {
  const hints = new Map(Object.entries(elsewhere).map(([path, others]) => [path, ` (see ${others.join(', ')})`]));
  return [
    ...missing.map((path): Remark => ({ kind: 'lost', text: path + (hints.get(path) ?? '') })),
    ...damaged.map(({ path, cause }): Remark => ({ kind: 'damaged', text: `${path}: ${cause}` })),
    ...cautions.map((text): Remark => ({ kind: 'caution', text })),
    ...errors.map(({ code, message }): Remark => ({ kind: 'error', text: `${message} [${code}]` })),
  ];
}
