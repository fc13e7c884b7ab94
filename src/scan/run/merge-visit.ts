import type { Embedding } from '../../../shims/embedding/embedding.ts';
import type { Observation, ScannedApplet } from '../result.ts';
import type { Visit } from './visit.ts';

type Sighting = Visit['sightings'][number];

function observationOf(sighting: Sighting | undefined, { ending }: Visit): Observation {
  const errors = [...(sighting?.errors ?? []), ...(ending ? [ending.error] : [])];
  return { state: ending?.state ?? sighting?.state ?? 'absent', errors, screenshot: sighting?.screenshot };
}

/** A page's applets with what running showed, followed by those that only running revealed, which `judge` is asked about. */
export async function mergeVisit(
  applets: readonly ScannedApplet[],
  visit: Visit,
  judge: (embedding: Embedding) => Promise<ScannedApplet>,
): Promise<ScannedApplet[]> {
  const unclaimed = [...visit.sightings];
  const merged = applets.map((applet): ScannedApplet => {
    const index = unclaimed.findIndex(
      ({ embedding }) => (embedding.code || embedding.serialized || '') === applet.code,
    );
    return { ...applet, ...observationOf(index < 0 ? undefined : unclaimed.splice(index, 1)[0], visit) };
  });
  for (const sighting of unclaimed) {
    const { embedding } = sighting;
    const applet = await judge({ ...embedding, parameters: new Map(embedding.parameters) });
    merged.push({ ...applet, ...observationOf(sighting, visit), foundByRunning: true });
  }
  return merged;
}
