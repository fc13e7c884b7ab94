import { relative } from 'node:path';
import { LIBRARY, type SourceFile } from './source-file.ts';

/**
 * Java's classes refer to each other in circles, which JavaScript's modules do not survive: Component needs Container,
 * which extends it. This orders the files so that each follows those that it uses while it is being evaluated, and as
 * far as circles allow, those that its functions use.
 */
export function evaluationOrder(files: ReadonlyMap<string, SourceFile>): SourceFile[] {
  const needs = (file: SourceFile, eagerOnly: boolean): SourceFile[] =>
    [...file.imports].flatMap(([name, { path, typeOnly }]) =>
      typeOnly || (eagerOnly && !file.eagerNames.has(name)) ? [] : (files.get(path) ?? []),
    );

  const preferred: SourceFile[] = [];
  const seen = new Set<SourceFile>();
  const prefer = (file: SourceFile): void => {
    if (seen.has(file)) return;
    seen.add(file);
    needs(file, false).forEach(prefer);
    preferred.push(file);
  };
  files.forEach(prefer);

  const order = new Set<SourceFile>();
  const place = (file: SourceFile, waiting: readonly SourceFile[]): void => {
    if (order.has(file)) return;
    const chain = [...waiting, file];
    if (waiting.includes(file)) {
      const names = chain.map(({ path }) => relative(LIBRARY, path)).join(' > ');
      throw new Error(`These files need each other while they are being evaluated: ${names}`);
    }
    for (const needed of needs(file, true)) place(needed, chain);
    order.add(file);
  };
  for (const file of preferred) place(file, []);
  return [...order];
}
