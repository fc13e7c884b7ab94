import { join } from 'node:path';
import { build } from 'esbuild';
import { DIST, ROOT } from './paths.ts';

/** Bundles the `rebrew` command. Its dependencies stay in node_modules. */
export async function buildCommand(): Promise<void> {
  await build({
    entryPoints: { cli: join(ROOT, 'src/cli/main.ts') },
    outdir: DIST,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    packages: 'external',
  });
}
