import { FORMAT_VERSION } from '../../config/configuration.ts';
import type { ScanResult } from '../result.ts';

export const SUGGESTION = 'Some lost files have namesakes elsewhere. If they are the same, save this for --config:';

/** A configuration that has each lost file's first namesake stand for it. Undefined where none has one. */
export function suggestedConfiguration({ applets }: ScanResult): string | undefined {
  const entries = applets.flatMap(({ elsewhere }) => Object.entries(elsewhere)).map(([lost, [found]]) => [lost, found]);
  if (entries.length === 0) return undefined;
  return JSON.stringify({ formatVersion: FORMAT_VERSION, files: Object.fromEntries(entries) }, undefined, 2);
}
