import type { Embedding } from './embedding.ts';
import type { AppletRule } from './host-settings.ts';
import { classNameOf, readEmbedding } from './read-embedding.ts';

/** The parameters that are also parts of the tag, and the members of an Embedding that each one sets. */
const TAG_PARTS: Readonly<Record<string, readonly (keyof Embedding)[]>> = {
  code: ['code', 'className'],
  codebase: ['codebase'],
  archive: ['archives'],
  width: ['width'],
  height: ['height'],
};

function withParameters(embedding: Embedding, overrides: AppletRule['parameters'] = {}): Embedding {
  const parameters = new Map(embedding.parameters);
  for (const [name, value] of Object.entries(overrides)) {
    if (value === null) parameters.delete(name);
    else parameters.set(name, value);
  }
  const parts = Object.keys(TAG_PARTS).filter((name) => name in overrides);
  const attributes = new Map(parts.map((name) => [name, overrides[name] ?? '']));
  const stated = readEmbedding({ name: 'applet', attributes, children: [] });
  const members = parts.flatMap((name) => TAG_PARTS[name] ?? []).map((member) => [member, stated?.[member]]);
  return { ...embedding, ...Object.fromEntries(members), parameters };
}

/** An applet as the configuration wants it. Rules match the CODE that the author wrote, and later ones win. */
export function applyRules(embedding: Embedding, rules: readonly AppletRule[] = []): Embedding {
  const name = embedding.className.toLowerCase();
  let mended = embedding;
  for (const { code, engine, port, parameters } of rules) {
    if (code !== undefined && classNameOf(code).toLowerCase() !== name) continue;
    mended = {
      ...withParameters(mended, parameters),
      engine: engine ?? (port ? 'port' : mended.engine),
      port: port ?? mended.port,
    };
  }
  return mended;
}
