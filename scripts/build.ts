// Builds dist/: the command in dist/cli.js, and in dist/assets/ everything that pages load from /_rebrew/.
import { mkdir, rm } from 'node:fs/promises';
import { buildAssets } from './build/assets.ts';
import { buildCommand } from './build/command.ts';
import { compressAssets } from './build/compress.ts';
import { writeLibraryRecord } from './build/java/record.ts';
import { ASSETS, DIST } from './build/paths.ts';

await rm(DIST, { recursive: true, force: true });
await mkdir(ASSETS, { recursive: true });
await Promise.all([buildCommand(), buildAssets(), writeLibraryRecord()]);
await compressAssets();
