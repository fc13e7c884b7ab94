import type { Embedding } from '../../embedding/embedding.ts';
import { classNameOf } from '../../embedding/read-embedding.ts';
import type { Port } from '../api/port.ts';

/** What `Rebrew.register` takes: a port, and which applets it stands for. */
export interface Registration extends Port {
  /** As in CODE, with or without `.class`. */
  readonly className: string | readonly string[];
  /** Tells the applet from others of its name, by its parameters, whose names are in lower case. */
  accepts?(parameters: Embedding['parameters']): boolean;
}

const namesOf = ({ className }: Registration): readonly string[] => [className].flat();

/** The ports from outside the project. The latest that fits an applet gets it. */
export class RegisteredPorts {
  readonly #all: Registration[] = [];

  add(registration: Registration): void {
    const names = registration ? namesOf(registration) : [];
    if (names.length === 0 || !names.every((name) => typeof name === 'string' && name !== '')) {
      throw new TypeError('Rebrew.register needs { className }: the name in CODE, or a list of names.');
    }
    if (typeof registration.create !== 'function') {
      throw new TypeError(`Rebrew.register needs a create(context, data) function for ${names.join(', ')}.`);
    }
    this.#all.unshift(registration);
  }

  find({ className, parameters }: Embedding): Port | undefined {
    return this.#all.find(
      (port) => namesOf(port).some((name) => classNameOf(name) === className) && (port.accepts?.(parameters) ?? true),
    );
  }
}
