import { decodePicture } from '../graphics/decode-picture.ts';

window.Rebrew?.provide('pictures', decodePicture);
