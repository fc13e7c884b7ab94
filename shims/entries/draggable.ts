import { makeDraggable } from '../host/screen/draggable.ts';

window.Rebrew?.provide('draggable', makeDraggable);
