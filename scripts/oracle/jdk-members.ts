// Records what Java 8 had in each class of the library, for the compatibility page. Needs a JDK that can compile for 8.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readLibraryRecord } from '../build/java/record.ts';
import { formatLine, groupMembers, JDK_MEMBERS } from '../compatibility/jdk-members.ts';
import { platformClassesOf } from '../compatibility/page.ts';

const names = platformClassesOf(await readLibraryRecord());
const program = join(import.meta.dirname, 'JdkMembers.java');
const output = execFileSync('java', [program, ...names], { encoding: 'utf8', maxBuffer: 2 ** 28 });
const lines = output
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(' '));
writeFileSync(JDK_MEMBERS, lines.map(([name = '', ...keys]) => formatLine(name, groupMembers(keys))).join(''));
