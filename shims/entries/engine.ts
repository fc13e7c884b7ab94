import { DEFINITIONS } from 'rebrew:java-definitions';
import { SHAPES } from '../graphics/shapes.ts';
import { WindowSet } from '../host/screen/window-set.ts';
import { EnginePort } from '../java/rebrew/applet/engine-port.ts';

// The host would load these two before the first applet could start.
window.Rebrew?.provide('windows', WindowSet);
window.Rebrew?.provide('shapes', SHAPES);
window.Rebrew?.provide('engine', new EnginePort(DEFINITIONS));
