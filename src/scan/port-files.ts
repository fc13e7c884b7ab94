import { resolveReference } from '../../shims/embedding/addresses.ts';
import type { Embedding } from '../../shims/embedding/embedding.ts';
import { filesInParameters } from './named-files.ts';

export interface AppletPlace {
  readonly embedding: Embedding;
  readonly documentBase: URL;
  readonly codeBase: URL;
}

/** Each file is given by the addresses that are tried for it, in order. */
export interface PortFiles {
  /** The file that the applet is made from; empty where there is none. */
  readonly data: readonly URL[];
  readonly media: readonly (readonly URL[])[];
}

export function portFiles(_port: string, { embedding, documentBase, codeBase }: AppletPlace): PortFiles {
  const addressesOf = (name: string): URL[] =>
    [codeBase, documentBase].flatMap((base) => resolveReference(name, base) ?? []);
  return { data: [], media: filesInParameters(embedding).map(addressesOf) };
}
