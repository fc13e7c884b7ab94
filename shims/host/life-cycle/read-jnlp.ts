import type { Embedding } from '../../embedding/embedding.ts';
import { applyJnlp, jnlpAddresses, jnlpSource } from '../../embedding/jnlp.ts';
import type { FaultCode } from '../api/faults.ts';
import type { Task } from '../task.ts';
import type { HostContext } from './host-context.ts';

export type JnlpReader = typeof readJnlp;

/** What the tag and its JNLP file ask for together. Without the file, a tag that names its class still runs. */
export function* readJnlp(context: HostContext): Task<Embedding> {
  const { embedding, files } = context;
  const source = jnlpSource(embedding);
  if (!source) return embedding;
  const giveUp = (code: FaultCode, message: string): Embedding => {
    if (embedding.code) context.report(code, message);
    else context.fail(code, message);
    return embedding;
  };
  const page = context.getDocumentBase();
  const urls = jnlpAddresses(embedding, source.href ?? '', page);
  const file = source.embedded
    ? { url: page, text: source.embedded }
    : yield* context.resources.text(urls, { optional: true });
  if (!file) {
    const name = urls[0] ? files.nameOf(urls[0]) : source.href;
    return giveUp('RESOURCE_MISSING', `The JNLP file ${name} is not in the archive.`);
  }
  try {
    return applyJnlp(embedding, file.text, file.url);
  } catch (error) {
    return giveUp('BAD_DATA', (error as Error).message);
  }
}
