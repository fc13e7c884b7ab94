import { discard, isMissing, type Source } from './source.ts';

async function* listBoth(upper: Source, lower: Source): AsyncGenerator<string> {
  const covered = new Set<string>();
  for await (const path of upper.list?.() ?? []) {
    covered.add(path);
    yield path;
  }
  for await (const path of lower.list?.() ?? []) if (!covered.has(path)) yield path;
}

/** One site out of two sources. The lower one supplies what the upper one lacks, index pages included. */
export function layOver(upper: Source, lower: Source): Source {
  return {
    origins: [...upper.origins, ...lower.origins],
    host: upper.host ?? lower.host,
    async get(address, options) {
      const first = await upper.get(address, options);
      if (!isMissing(first) && first.kind !== 'listing') return first;
      if (first.kind === 'reply') discard(first);
      const second = await lower.get(address, options);
      if (first.kind === 'reply') return second;
      if (first.kind === 'listing' && second.kind === 'listing') {
        const entries = new Map([...first.entries, ...second.entries].map((entry) => [entry.path, entry]));
        return { kind: 'listing', entries: [...entries.values()] };
      }
      if (!isMissing(second)) return second;
      discard(second);
      return first;
    },
    ...(upper.list && lower.list && { list: () => listBoth(upper, lower) }),
    async close() {
      await Promise.all([upper.close(), lower.close()]);
    },
  };
}
