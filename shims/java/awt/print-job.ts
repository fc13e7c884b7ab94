import { JavaObject } from '../lang/object.ts';
import type { Dimension } from './dimension.ts';
import type { Graphics } from './graphics.ts';

/** The sandbox starts none, but applets that could also run as programs name it. */
export abstract class PrintJob extends JavaObject {
  abstract getGraphics(): Graphics | null;
  abstract getPageDimension(): Dimension;
  abstract getPageResolution(): int;
  abstract lastPageFirst(): boolean;
  abstract end(): void;
}

export interface PrintGraphics extends JavaObject {
  getPrintJob(): PrintJob | null;
}
