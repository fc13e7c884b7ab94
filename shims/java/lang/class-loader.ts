import type { ClassLoader as EngineLoader } from '../../jvm/classes/class-loader.ts';
import type { Blocking } from '../../jvm/values.ts';
import { currentSandbox, refuse } from '../rebrew/sandbox.ts';
import { type Class, classNamed } from './class.ts';
import { JavaObject } from './object.ts';

export function loaderOf(loader: EngineLoader): ClassLoader {
  loader.mirror ??= new AppletClassLoader();
  return loader.mirror as ClassLoader;
}

/** Applets may not make their own, so each is that of a code base. */
export abstract class ClassLoader extends JavaObject {
  ClassLoader(_parent?: ClassLoader | null): this {
    throw refuse('make a class loader');
  }

  static getSystemClassLoader(): ClassLoader {
    return loaderOf(currentSandbox().loader);
  }

  getParent(): ClassLoader | null {
    return null;
  }

  *loadClass(name: string, _resolve?: boolean): Blocking<Class> {
    return yield* classNamed(name);
  }
}

export class AppletClassLoader extends ClassLoader {}
