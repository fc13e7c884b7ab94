import { Access } from '../../../jvm/class-file/access.ts';
import type { Field } from '../../../jvm/classes/field.ts';
import type { JavaClass } from '../../../jvm/classes/java-class.ts';
import type { Member } from '../../../jvm/classes/member.ts';
import type { Method } from '../../../jvm/classes/method.ts';

/** What a name means to a script: the overloads of a method, or else a field. */
export interface Found {
  readonly methods: readonly Method[];
  readonly field: Field | undefined;
}

function search(type: JavaClass, matches: (name: string) => boolean): Found | undefined {
  const isWanted = (member: Member): boolean => member.is(Access.Public) && matches(member.name);
  const all = type.lineage.flatMap(({ methods }) => methods.filter(isWanted));
  const methods = all.filter((method) => method === all.find(({ descriptor }) => descriptor === method.descriptor));
  const field = type.lineage.flatMap(({ fields }) => fields).find(isWanted);
  return methods.length > 0 || field ? { methods, field } : undefined;
}

/** Finds public members by name. Internet Explorer let scripts spell them in any case, and pages did. */
export class MemberIndex {
  private readonly found = new Map<string, Found | undefined>();

  find(type: JavaClass, name: string): Found | undefined {
    const key = `${type.id} ${name}`;
    if (!this.found.has(key) && !name.startsWith('<')) {
      const lower = name.toLowerCase();
      this.found.set(
        key,
        search(type, (each) => each === name) ?? search(type, (each) => each.toLowerCase() === lower),
      );
    }
    return this.found.get(key);
  }
}
