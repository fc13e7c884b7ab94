import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { groupMembers, readJdkMembers } from '../../scripts/compatibility/jdk-members.ts';
import { gapsIn, readGaps } from '../../scripts/compatibility/not-yet.ts';
import { formatPage, PAGE } from '../../scripts/compatibility/page.ts';
import { loadLibrary } from '../../src/scan/code/library.ts';

test('the compatibility page is current; "npm run compatibility" makes it so', async () => {
  const record = Object.fromEntries(await loadLibrary());
  expect(await readFile(PAGE, 'utf8')).toBe(formatPage(record, readJdkMembers(), await readGaps()));
});

test('it names what a class lacks, counting inherited methods but not inherited constructors', () => {
  const record = {
    'java/a/Base': { supertypes: [], members: ['<init>:()V', 'size:()I'] },
    'java/a/List': { supertypes: ['java/a/Base'], members: ['add:(I)V'] },
    'rebrew/Own': { supertypes: [], members: [] },
  };
  const jdk = new Map([
    ['java/a/Base', groupMembers(['size:()I'])],
    ['java/a/List', groupMembers(['<init>:()V', 'add:(I)V', 'add:(Ljava/lang/Object;)V', 'count:I', 'size:()I'])],
  ]);
  expect(formatPage(record, jdk, [])).toMatch(/### java\.a\n\nBase\n\n- \*\*List\*\* lacks `new add\* count`\n$/);
});

test('gaps are read from calls, not from comments', () => {
  expect(
    gapsIn("/** notYet('example') */ throw notYet('printing'); unsupported('Error', 'lambdas'); notYet(name);"),
  ).toEqual(['printing', 'lambdas']);
});
