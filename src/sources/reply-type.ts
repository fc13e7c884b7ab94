import { codingsOf } from './content-coding.ts';
import { sniffType, typeByName, UNKNOWN_TYPE } from './media-types.ts';
import type { Name } from './names.ts';
import type { HttpReply } from './source.ts';
import { peek } from './streams.ts';

/** Without parameters, in lower case; empty where the reply states none. */
export function typeOfReply({ fields }: HttpReply): string {
  return fields['content-type']?.split(';')[0]?.trim().toLowerCase() ?? '';
}

export function charsetOfReply({ fields }: HttpReply): string | undefined {
  return /;\s*charset\s*=\s*["']?([^\s"';]+)/i.exec(fields['content-type'] ?? '')?.[1];
}

/** Where a server did not know a file's type, takes it from the name or, if `mayPeek`, from the first bytes. */
export async function withKnownType(reply: HttpReply, name: Name, mayPeek: boolean): Promise<HttpReply> {
  const stated = typeOfReply(reply);
  if ((stated !== '' && stated !== UNKNOWN_TYPE) || reply.fields['content-disposition']) return reply;
  const typed = (type: string): HttpReply => ({ ...reply, fields: { ...reply.fields, 'content-type': type } });
  const named = typeByName(name);
  if (named) return typed(named);
  if (!mayPeek || codingsOf(reply).length > 0) return reply;
  const { start, whole } = await peek(reply.body, 0);
  return { ...typed(sniffType(name, start)), body: whole };
}
