import { DEFINITIONS } from 'rebrew:java-definitions';
import { SHAPES } from '../graphics/shapes.ts';
import { EnginePort } from '../java/rebrew/applet/engine-port.ts';

// Nearly every applet draws shapes, so they come along and save a request.
window.Rebrew?.provide('shapes', SHAPES);
window.Rebrew?.provide('engine', new EnginePort(DEFINITIONS));
