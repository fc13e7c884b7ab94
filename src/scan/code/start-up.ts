import type { MemberReference } from '../../../shims/jvm/class-file/constant-pool.ts';
import { certainUses, type Use } from './certain-uses.ts';
import { memberKey } from './library.ts';
import { orFormatError } from './own-class.ts';
import type { Program } from './program.ts';

/** What the host calls on every applet before a visitor does anything. */
const LIFE_CYCLE = [
  { name: '<init>', descriptor: '()V' },
  { name: 'init', descriptor: '()V' },
  { name: 'start', descriptor: '()V' },
  { name: 'paint', descriptor: '(Ljava/awt/Graphics;)V' },
];

function usesOf(program: Program, member: MemberReference): Use[] {
  const owner = program.own(program.declarerOf(member) ?? '');
  const code = owner?.members.get(memberKey(member))?.attributes.get('Code');
  const uses = owner && code ? orFormatError(() => certainUses(code, owner.file.pool)) : [];
  return Array.isArray(uses) ? uses : [];
}

/** The classes and members that an applet is certain to use as it starts and first paints, in that order. */
export function startUpUses(program: Program, main: string): Use[] {
  const uses = new Map<string, Use>();
  const add = (use: Use): void => {
    uses.set(typeof use === 'string' ? use : `${use.className}.${memberKey(use)}`, use);
  };
  for (const method of LIFE_CYCLE) {
    if (program.own(program.declarerOf({ className: main, ...method }) ?? '')) add({ className: main, ...method });
  }
  for (const use of uses.values()) {
    if (typeof use !== 'string') {
      for (const further of [use.className, ...usesOf(program, use)]) add(further);
    } else if (program.own(use)) {
      const initializer = usesOf(program, { className: use, name: '<clinit>', descriptor: '()V' });
      for (const further of [...program.lineageOf(use), ...initializer]) add(further);
    }
  }
  return [...uses.values()];
}
