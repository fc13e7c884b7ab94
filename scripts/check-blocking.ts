// A generator that is made and dropped does nothing, and TypeScript does not mind. This refuses such calls in the engine
// and the class library, where a forgotten `yield*` would silently skip a paint or an event.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isCallExpression, isExpressionStatement, type Node } from 'typescript/ast';
import { API, type Type } from 'typescript/sync';
import { ROOT } from './build/paths.ts';

const CHECKED = /[\\/]shims[\\/](java|jvm)[\\/]/;

function collectDroppedCalls(node: Node, calls: Node[]): void {
  if (isExpressionStatement(node) && isCallExpression(node.expression)) calls.push(node.expression);
  node.forEachChild((child) => collectDroppedCalls(child, calls));
}

const api = new API({ cwd: ROOT });
for (const { program, checker } of api
  .createSnapshot({ openProjects: [join(ROOT, 'shims/tsconfig.json')] })
  .getProjects()) {
  for (const name of program.getSourceFileNames().filter((each) => CHECKED.test(each))) {
    const file = program.getSourceFile(name);
    const calls: Node[] = [];
    if (file) collectDroppedCalls(file, calls);
    const types: (Type | undefined)[] = checker.getTypeAtLocation(calls);
    const blocking = new Set(
      [...new Set(types)].filter((type) => type && /^(Blocking|Generator)\b/.test(checker.typeToString(type))),
    );
    for (const call of calls.filter((_, index) => blocking.has(types[index]))) {
      const line = readFileSync(name, 'utf8').slice(0, call.end).split('\n').length;
      console.error(`${relative(ROOT, name)}:${line}: this call does nothing without yield* or pinned(...)`);
      process.exitCode = 1;
    }
  }
}
api.close();
