/** One figure, held against its target. */
export interface Measurement {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly target?: { readonly atLeast: number } | { readonly atMost: number };
  /** The raw figures behind a ratio. */
  readonly detail?: string;
}

/** The default export of a `*.bench.ts` file. */
export type Benchmark = () => AsyncIterable<Measurement>;

export function meetsTarget({ value, target }: Measurement): boolean {
  if (!target) return true;
  return 'atLeast' in target ? value >= target.atLeast : value <= target.atMost;
}

export function describeMeasurement(measurement: Measurement): string {
  const { name, value, unit, target, detail } = measurement;
  const verdict = target ? (meetsTarget(measurement) ? 'ok' : 'MISSED') : '';
  const bound = target && ('atLeast' in target ? `at least ${target.atLeast}` : `at most ${target.atMost}`);
  const notes = [bound, detail].filter(Boolean).join('; ');
  return `  ${verdict.padEnd(7)}${name}: ${Number(value.toPrecision(3))} ${unit}${notes && ` (${notes})`}`;
}
