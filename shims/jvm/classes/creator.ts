import { generate } from '../generate.ts';
import { machine } from '../machine.ts';
import { propertiesOf, type Value } from '../values.ts';
import type { Creator, JavaClass } from './java-class.ts';

type Defaults = readonly (readonly [key: string, value: Value])[];

function loopingCreator(Base: Creator, defaults: Defaults): Creator {
  return class extends Base {
    constructor() {
      super();
      for (const [key, value] of defaults) propertiesOf<Value>(this)[key] = value;
    }
  };
}

/** Plain assignments give all instances one compact shape. */
function compiledCreator(Base: Creator, defaults: Defaults, id: number): Creator {
  const assignments = defaults.map(([key, value]) => `this.${key}=${value === null ? 'null' : '0'};`).join('');
  return generate({ Base }, `class Instance${id} extends Base{constructor(){super();${assignments}}}`);
}

/** The JavaScript class for the instances of a class from a class file. */
export function deriveCreator(Base: Creator, defaults: Defaults, type: JavaClass): Creator {
  const creator =
    machine.compileThreshold === Infinity ? loopingCreator(Base, defaults) : compiledCreator(Base, defaults, type.id);
  creator.prototype.$class = type;
  return creator;
}
