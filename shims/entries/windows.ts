import { WindowSet } from '../host/screen/window-set.ts';

window.Rebrew?.provide('windows', WindowSet);
