import { SHAPES } from '../graphics/shapes.ts';

window.Rebrew?.provide('shapes', SHAPES);
