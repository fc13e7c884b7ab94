import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { DefinitionWriter } from './definitions.ts';
import { evaluationOrder } from './evaluation-order.ts';
import { JavaTypes } from './java-types.ts';
import { LIBRARY, readLibrary, type SourceFile } from './source-file.ts';

const NAMESPACE = 'java';
/** A module that imports every file of the library in a safe order, and exports all that they do. */
const ORDERED = 'rebrew:java-ordered';
/** See shims/java/definitions.d.ts. */
const DEFINITIONS = 'rebrew:java-definitions';

/**
 * Links the class library. It derives each class's Java signatures from its TypeScript ones, and leads every import of a
 * library file through one module, which decides the order of evaluation.
 */
export async function javaLibraryPlugin(): Promise<Plugin> {
  const files = await readLibrary();
  const order = evaluationOrder(files);
  const types = new JavaTypes(files);
  const writer = new DefinitionWriter(types);
  const alias = (file: SourceFile, name: string): string => `${name}_${order.indexOf(file)}`;

  const ordered = (): string =>
    order
      .map((file) => {
        const names = file.valueExports.map((name) => `${name} as ${alias(file, name)}`);
        return `export { ${names} } from ${JSON.stringify(file.path)};`;
      })
      .join('\n');
  const definitions = (): string => {
    const list = types.all.map((type) => writer.write(type, `library.${alias(type.file, type.exportName)}`));
    return `import * as library from '${ORDERED}';\nexport const DEFINITIONS = [\n${list.join(',\n')}];`;
  };
  const standIn = (file: SourceFile): string =>
    `export { ${file.valueExports.map((name) => `${alias(file, name)} as ${name}`)} } from '${ORDERED}';`;

  return {
    name: 'java-library',
    setup(build) {
      build.onResolve({ filter: /^rebrew:java-/ }, ({ path }) => ({ path, namespace: NAMESPACE }));
      build.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir }) => {
        const target = resolve(resolveDir, path);
        return files.has(target) ? { path: target, namespace: NAMESPACE } : undefined;
      });
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => {
        const file = files.get(path);
        return {
          contents: file ? standIn(file) : path === DEFINITIONS ? definitions() : ordered(),
          resolveDir: LIBRARY,
        };
      });
    },
  };
}
