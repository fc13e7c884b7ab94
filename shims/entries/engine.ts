import { DEFINITIONS } from 'rebrew:java-definitions';
import { EnginePort } from '../java/rebrew/applet/engine-port.ts';

window.Rebrew?.provide('engine', new EnginePort(DEFINITIONS));
