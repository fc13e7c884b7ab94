// Writes docs/compatibility.md.
import { writeFile } from 'node:fs/promises';
import { readLibraryRecord } from './build/java/record.ts';
import { readJdkMembers } from './compatibility/jdk-members.ts';
import { readGaps } from './compatibility/not-yet.ts';
import { formatPage, PAGE } from './compatibility/page.ts';

await writeFile(PAGE, formatPage(await readLibraryRecord(), readJdkMembers(), await readGaps()));
