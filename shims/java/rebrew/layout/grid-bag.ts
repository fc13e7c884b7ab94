// The sums of GridBagLayout. Columns and rows follow the same rules, so all here is for one axis, or a pair of them.
import { IllegalArgumentException } from '../../lang/exceptions.ts';

/** JDK 1.1 had room for 512 columns or rows. */
const MAX_TRACKS = 32_768;
/** As a span: up to the last track. */
const REMAINDER = 0;

export type Pair<T> = readonly [across: T, down: T];

/** Some columns, or some rows. */
export interface Run {
  readonly start: int;
  readonly span: int;
}

/** What a component asks of an axis. A negative start means "next", and a span below 1 counts from the far end. */
export interface Claim extends Run {
  readonly weight: double;
  /** In pixels, with its padding and insets. */
  readonly size: int;
}

/** The columns, or the rows. */
export interface Tracks {
  readonly sizes: int[];
  readonly weights: double[];
  /** The sizes of tracks past the far end. They hold what follows a REMAINDER, and the grid makes no room for them. */
  readonly overflow?: int[];
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Gives each component its cells, in the order in which they were added. */
class Placer {
  /** For each axis, by track of the other one: where the latest component in that track ends. */
  private readonly ends: Pair<int[]> = [[], []];
  /** After a component that ends a column or a row: the one in which those with no position go on. */
  private column = -1;
  private row = -1;

  /** `counts` are the numbers of columns and rows, as far as they are known. */
  constructor(private readonly counts: Pair<int>) {}

  place(claims: Pair<Claim>): Pair<Run> {
    let [x, y] = [claims[0].start, claims[1].start];
    if (x < 0 && y < 0) {
      if (this.row < 0 && this.column >= 0) x = this.column;
      else y = Math.max(this.row, 0);
    }
    if (x < 0) x = this.after(0, this.runOf(1, y, claims), x);
    else if (y < 0) y = this.after(1, this.runOf(0, x, claims), y);
    const runs = [this.runOf(0, x, claims), this.runOf(1, y, claims)] as const;
    this.occupy(0, runs[0], runs[1]);
    this.occupy(1, runs[1], runs[0]);
    this.advance(claims, runs);
    return runs;
  }

  private runOf(axis: 0 | 1, start: int, claims: Pair<Claim>): Run {
    const asked = claims[axis].span;
    const span = asked > 0 ? asked : Math.max(1, asked + this.counts[axis] - start);
    if (start + span > MAX_TRACKS)
      throw new IllegalArgumentException(`A grid has at most ${MAX_TRACKS} rows or columns`);
    return { start, span };
  }

  /** A start of -1 follows at once; each less leaves a track free. */
  private after(axis: 0 | 1, { start, span }: Run, relative: int): int {
    const end = this.ends[axis].slice(start, start + span).reduce((most, each) => Math.max(most, each), 0);
    return end - relative - 1;
  }

  private occupy(axis: 0 | 1, along: Run, { start, span }: Run): void {
    for (let track = start; track < start + span; track++) this.ends[axis][track] = along.start + along.span;
  }

  private advance([across, down]: Pair<Claim>, [columns, rows]: Pair<Run>): void {
    if (across.span === REMAINDER && down.span === REMAINDER) [this.column, this.row] = [-1, -1];
    if (down.span === REMAINDER && this.row < 0) this.column = columns.start + columns.span;
    else if (across.span === REMAINDER && this.column < 0) this.row = rows.start + rows.span;
  }
}

function countTracks(cells: readonly Pair<Run>[], least: Pair<int>): Pair<int> {
  const count = (axis: 0 | 1): int =>
    cells.reduce((most, runs) => Math.max(most, runs[axis].start + runs[axis].span), least[axis]);
  return [count(0), count(1)];
}

/** Raises a run's total to `needed`, in proportion to its tracks' weights. What is left goes to its last track. */
function raise(
  values: number[],
  weights: readonly double[],
  { start, span }: Run,
  needed: number,
  round: (share: number) => number,
): void {
  const end = start + span;
  let lack = values.slice(start, end).reduce((rest, value) => rest - value, needed);
  if (!(lack > 0)) return;
  let weight = sum(weights.slice(start, end));
  for (let track = start; track < end && weight > 0; track++) {
    const own = weights[track] as double;
    const share = round((own * lack) / weight);
    (values[track] as number) += share;
    lack -= share;
    weight -= own;
  }
  (values[end - 1] as number) += lack;
}

/** Those that span few tracks are served first. */
function sizeTracks(claims: readonly Claim[], count: int, least: Tracks): Tracks {
  const length = claims.reduce((most, { start, span }) => Math.max(most, start + span), count);
  const sizes = Array.from({ length }, (_, track) => least.sizes[track] ?? 0);
  const weights = Array.from({ length }, (_, track) => least.weights[track] ?? 0);
  for (const claim of claims.toSorted((a, b) => a.span - b.span)) {
    raise(weights, weights, claim, claim.weight, (share) => share);
    raise(sizes, weights, claim, claim.size, Math.trunc);
  }
  return { sizes: sizes.slice(0, count), weights: weights.slice(0, count), overflow: sizes.slice(count) };
}

export interface Grid {
  /** One for each pair of claims. */
  readonly cells: readonly Pair<Run>[];
  readonly tracks: Pair<Tracks>;
}

/** `least` has what the applet set for whole columns and rows. */
export function planGrid(claims: readonly Pair<Claim>[], least: Pair<Tracks>): Grid {
  const placeAll = (placer: Placer): Pair<Run>[] => claims.map((each) => placer.place(each));
  // The far end is known only once all have been placed, so they are placed twice.
  const counts = countTracks(placeAll(new Placer([0, 0])), [least[0].sizes.length, least[1].sizes.length]);
  const cells = placeAll(new Placer(counts));
  const tracksOf = (axis: 0 | 1): Tracks =>
    sizeTracks(
      claims.map((each, index) => ({ ...each[axis], ...cells[index]?.[axis] })),
      counts[axis],
      least[axis],
    );
  return { cells, tracks: [tracksOf(0), tracksOf(1)] };
}

/** Shares out the room that is spare, or lacking, by weight. */
export function stretch(tracks: Tracks, room: int): Tracks {
  const { sizes, weights } = tracks;
  const [spare, total] = [room - sum(sizes), sum(weights)];
  if (!(total > 0)) return tracks;
  return {
    ...tracks,
    sizes: sizes.map((size, track) => Math.max(0, size + Math.trunc((spare * (weights[track] as double)) / total))),
  };
}
