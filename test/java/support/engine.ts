import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { javaLibraryPlugin } from '../../../scripts/build/java/plugin.ts';

/** Bundles the engine, and gives a function that makes a fresh JVM, which writes to the console that it is given. */
export async function bundleEngine() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('entry.ts', import.meta.url))],
    plugins: [await javaLibraryPlugin()],
    bundle: true,
    write: false,
    format: 'iife',
    globalName: 'engine',
    target: 'es2022',
  });
  const source = `(function (console) { "use strict"; ${outputFiles[0].text}; return engine; })`;
  return new Script(source, { filename: 'engine.js' }).runInThisContext();
}
