import type { JavaObject } from '../lang/object.ts';

export interface Serializable extends JavaObject {}
