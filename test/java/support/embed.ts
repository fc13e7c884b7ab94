// Bundled with the engine, for `runApplet`.
import { BytecodeApplet } from '../../../shims/java/rebrew/applet/bytecode-applet.ts';
import { desktopOf } from '../../../shims/java/rebrew/awt/desktop.ts';
import { ClassPath } from '../../../shims/java/rebrew/class-path.ts';
import { Sandbox } from '../../../shims/java/rebrew/sandbox.ts';
import { call } from '../../../shims/jvm/threads/blocking.ts';

export function embed(context) {
  const sandbox = new Sandbox(context, new ClassPath(context));
  const applet = new BytecodeApplet(sandbox);
  const invoke = (name) => {
    const { javaApplet } = applet;
    desktopOf(sandbox).queue.run(call(javaApplet.$class.findMethod(name, '()V').code, javaApplet, []));
  };
  return { sandbox, painted: applet.init(), invoke };
}
