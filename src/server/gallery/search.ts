import { VERDICTS, type Verdict } from '../../scan/result.ts';
import { type Exhibit, folded } from './survey.ts';

const MAX_WORDS = 12;

/** What the gallery's address asks for. */
export interface Search {
  readonly text: string;
  readonly verdict: Verdict | undefined;
  /** Counted from 1. */
  readonly page: number;
}

export function parseSearch(query: string): Search {
  const fields = new URLSearchParams(query);
  return {
    text: fields.get('q') ?? '',
    verdict: VERDICTS.find((verdict) => verdict === fields.get('verdict')),
    page: Math.max(1, Math.floor(Number(fields.get('page'))) || 1),
  };
}

export function addressOf({ text, verdict, page }: Search): string {
  const fields = { ...(text && { q: text }), ...(verdict && { verdict }), ...(page > 1 && { page: String(page) }) };
  return `./?${new URLSearchParams(fields)}`;
}

/** Those that hold every word of the text, in their title, path or CODE names. */
export function withWords(exhibits: readonly Exhibit[], text: string): Exhibit[] {
  const wanted = folded(text).split(/\s+/, MAX_WORDS);
  return exhibits.filter(({ words }) => wanted.every((word) => words.includes(word)));
}

export function withVerdict(exhibits: readonly Exhibit[], verdict: Verdict | undefined): readonly Exhibit[] {
  return verdict ? exhibits.filter(({ applets }) => applets.some((applet) => applet.verdict === verdict)) : exhibits;
}
