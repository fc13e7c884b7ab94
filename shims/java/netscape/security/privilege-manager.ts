import { RuntimeException } from '../../lang/exceptions.ts';
import { JavaObject } from '../../lang/object.ts';

export class ForbiddenTargetException extends RuntimeException {}

/**
 * Netscape's way for a signed applet to ask for more. Asking is harmless and grants nothing: the sandbox refuses, and
 * explains, whatever the applet then tries.
 */
export class PrivilegeManager extends JavaObject {
  static enablePrivilege(_target: string | null): void {}

  static revertPrivilege(_target: string | null): void {}

  static disablePrivilege(_target: string | null): void {}

  static checkPrivilegeEnabled(target: string | null): void {
    throw new ForbiddenTargetException(`access to ${target} is denied`);
  }
}
