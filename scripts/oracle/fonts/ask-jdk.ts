import { join } from 'node:path';
import type { Rectangle } from '../../../shims/graphics/types.ts';
import { runJava } from '../run-java.ts';

export interface Metrics {
  readonly line: number[];
  readonly advances: number[];
}

export interface Mask extends Rectangle {
  readonly bits: string;
}

export type OutlinePoint = [x: number, y: number, onCurve: number];

interface Answers {
  metrics: Metrics;
  masks: Mask[];
  outlines: OutlinePoint[][][];
}

export interface Request {
  readonly family: string;
  readonly style: number;
  readonly size: number;
  readonly codes: readonly number[];
}

/** Puts every request to one run of Faces.java. */
export function askAboutFonts<Subject extends keyof Answers>(
  subject: Subject,
  requests: readonly Request[],
  fonts: 'bundled' | 'reference',
): Answers[Subject][] {
  const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  const lines = requests.map(
    ({ family, style, size, codes }) => `${subject} ${capitalised(family)} ${style} ${size} ${codes}\n`,
  );
  const output = runJava(join(import.meta.dirname, 'Faces.java'), [], lines.join(''), fonts);
  return output
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
