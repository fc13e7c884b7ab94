import type { Pixmap } from '../../../graphics/types.ts';
import type { AppletContext } from '../../../host/api/context.ts';
import { addressesOf } from './item-source.ts';
import type { MenuItem } from './menu-item.ts';

/** A menu's pictures, by the reference that the author wrote. Each is fetched once. */
export class Pictures {
  readonly #context: AppletContext;
  readonly #loaded = new Map<string, Pixmap | undefined>();
  readonly #loading = new Map<string, Promise<void>>();

  constructor(context: AppletContext) {
    this.#context = context;
  }

  /** Undefined until it is loaded, and where it is lost. */
  get(reference: string | undefined): Pixmap | undefined {
    return reference === undefined ? undefined : this.#loaded.get(reference);
  }

  /** `origin` says where the reference stands, for the report of its loss. */
  async load(reference: string | undefined, origin: string): Promise<Pixmap | undefined> {
    if (reference === undefined) return undefined;
    if (!this.#loading.has(reference)) this.#loading.set(reference, this.#fetch(reference, origin));
    await this.#loading.get(reference);
    return this.get(reference);
  }

  async loadFor(items: readonly MenuItem[]): Promise<void> {
    await Promise.all(items.flatMap(({ pictures, origin }) => pictures.map((picture) => this.load(picture, origin))));
  }

  async #fetch(reference: string, origin: string): Promise<void> {
    const context = this.#context;
    const picture = await context.getImage(addressesOf(context, reference), { optional: true });
    this.#loaded.set(reference, picture);
    if (!picture)
      context.report(
        'RESOURCE_MISSING',
        `${origin}: the picture ${reference} is not in the archive, or is unreadable.`,
      );
  }
}
