import { join } from 'node:path';
import { isPlatformClass } from '../../shims/jvm/class-file/class-places.ts';
import { dotted } from '../../shims/jvm/class-file/descriptor.ts';
import type { LibraryRecord } from '../../src/scan/code/library.ts';
import { ROOT } from '../build/paths.ts';
import { groupMembers, type Members, NOT_IN_API } from './jdk-members.ts';

export const PAGE: string = join(ROOT, 'docs/compatibility.md');

const INTRODUCTION = `# Compatibility

What the bytecode engine's class library has, against Java 8. A class that is not named here is absent. An applet that
reaches something absent gets a Java error and a notice that names it; [\`rebrew scan\`](scan.md) tells beforehand.

\`npm run compatibility\` writes this page from the library's source. After adding a class, first run
\`npx tsx scripts/oracle/jdk-members.ts\`, which needs a JDK.
`;

const KEY = `Under each package come the classes that lack nothing of their own, then the others with the public and protected
members that they lack. A star marks a method of which only some overloads are lacking, and \`new\` stands for
constructors. A subclass also lacks what its supertypes do. Constants are not listed, since compilers copy them into
an applet's own code. The \`netscape\` and \`sun\` classes are outside Java 8's API, and are not compared.
`;

/** Leaves out the library's own machinery. */
export function platformClassesOf(record: LibraryRecord): string[] {
  return Object.keys(record).filter(isPlatformClass).sort();
}

function inheritedBy(record: LibraryRecord, name: string): string[] {
  return (record[name]?.supertypes ?? []).flatMap((supertype) => [
    ...(record[supertype]?.members.filter((key) => !key.startsWith('<')) ?? []),
    ...inheritedBy(record, supertype),
  ]);
}

function lacksOf(record: LibraryRecord, className: string, wanted: Members): string[] {
  const present = groupMembers([...(record[className]?.members ?? []), ...inheritedBy(record, className)]);
  return [...wanted].flatMap(([member, forms]) => {
    const name = member.replace('<init>', 'new').replace('(', '');
    const had = present.get(member);
    if (!had) return name;
    return forms.every((form) => had.includes(form)) ? [] : `${name}*`;
  });
}

function packageOf(name: string): string {
  return name.slice(0, name.lastIndexOf('/'));
}

function describePackage(name: string, lacks: ReadonlyMap<string, readonly string[]>): string {
  const classes = [...lacks].filter(([className]) => packageOf(className) === name);
  const simple = (className: string): string => className.slice(name.length + 1);
  const whole = classes.filter(([, members]) => members.length === 0).map(([className]) => simple(className));
  const partial = classes.flatMap(([className, members]) =>
    members.length > 0 ? `- **${simple(className)}** lacks \`${members.join(' ')}\`` : [],
  );
  return `${[`### ${dotted(name)}`, whole.join(', '), partial.join('\n')].filter(Boolean).join('\n\n')}\n`;
}

/** Throws where the library has a class whose members in the JDK have not been recorded. */
export function formatPage(record: LibraryRecord, jdk: ReadonlyMap<string, Members>, gaps: readonly string[]): string {
  const lacks = new Map<string, string[]>();
  for (const name of platformClassesOf(record)) {
    const wanted = jdk.get(name);
    if (!wanted) throw new Error(`${dotted(name)} is new: run "npx tsx scripts/oracle/jdk-members.ts".`);
    if (!wanted.has(NOT_IN_API)) lacks.set(name, lacksOf(record, name, wanted));
    else if (!name.startsWith('java/')) lacks.set(name, []);
  }
  const packages = [...new Set([...lacks.keys()].map(packageOf))].sort();
  return [
    INTRODUCTION,
    `## Behaviour that is not there yet\n\n${gaps.map((gap) => `- ${gap}\n`).join('')}`,
    `## Classes\n\n${KEY}`,
    ...packages.map((name) => describePackage(name, lacks)),
  ].join('\n');
}
