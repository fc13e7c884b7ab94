import { join } from 'node:path';
import { build } from 'esbuild';
import { DIST, ROOT } from './paths.ts';

/** Bundles the `rebrew` command and its worker thread. Their dependencies stay in node_modules. */
export async function buildCommand(): Promise<void> {
  await build({
    entryPoints: { cli: join(ROOT, 'src/cli/main.ts'), 'rewrite-worker': join(ROOT, 'src/server/rewrite-job.ts') },
    outdir: DIST,
    bundle: true,
    // Without this, the imports of a module that is loaded on demand would be hoisted and loaded at every start.
    splitting: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    packages: 'external',
  });
}
