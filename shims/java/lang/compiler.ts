import type { Class } from './class.ts';
import { JavaObject } from './object.ts';

/** As the specification has it where no compiler takes orders: these do nothing. Ours decides for itself. */
export class Compiler extends JavaObject {
  static compileClass(_type: Class): boolean {
    return false;
  }

  static compileClasses(_names: string): boolean {
    return false;
  }

  static command(_command: JavaObject): JavaObject | null {
    return null;
  }

  static enable(): void {}

  static disable(): void {}
}
