import { fileURLToPath } from 'node:url';
import { serveSite } from '../../support/site.ts';
import { SITE_FOLDERS } from './visits.ts';

const sources = SITE_FOLDERS.map((folder) => fileURLToPath(new URL(`../../../${folder}`, import.meta.url)));

/** Serves the demo site together with the test applets, which use its pictures and sounds. */
export const serveTutorials = () => serveSite(sources[0], { sources });
