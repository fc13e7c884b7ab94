import type { JavaObject } from '../lang/object.ts';
import type { Rectangle } from './rectangle.ts';

export interface Shape extends JavaObject {
  getBounds(): Rectangle;
}
