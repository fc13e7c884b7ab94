import type { Picture } from '../../graphics/types.ts';
import type { AppletContext } from '../../host/api/context.ts';
import { PictureQueue } from '../../widgets/picture-queue.ts';
import type { Bookmark } from './bookmark.ts';
import type { Slide } from './slides.ts';

/** A slide with its addresses resolved. */
export interface Card extends Slide {
  readonly pictureUrl: URL | undefined;
  readonly linkUrl: URL | undefined;
}

/** One set of data: its slides, their pictures, and which is up. */
export class Deck {
  readonly pictures: PictureQueue;
  readonly #cards: readonly Card[];
  readonly #bookmark: Bookmark | undefined;
  readonly #onChange: () => void;
  #index = 0;
  #loaded: { readonly card: Card; readonly picture: Picture | undefined } | undefined;

  /** There is at least one card. */
  constructor(context: AppletContext, cards: readonly Card[], bookmark: Bookmark | undefined, onChange: () => void) {
    const remembered = bookmark?.read() ?? 0;
    this.#cards = cards;
    this.#bookmark = bookmark;
    this.#onChange = onChange;
    if (cards[remembered]) this.#index = remembered;
    const urls = cards.flatMap((card) => card.pictureUrl ?? []);
    this.pictures = new PictureQueue(context, urls, onChange);
  }

  get card(): Card {
    return this.#cards[this.#index] as Card;
  }

  get position(): string {
    return `${this.#index + 1} of ${this.#cards.length}`;
  }

  get picture(): Picture | undefined {
    return this.#loaded?.card === this.card ? this.#loaded.picture : undefined;
  }

  /** The slide's picture is on its way. */
  get isWaiting(): boolean {
    return this.card.pictureUrl !== undefined && this.#loaded?.card !== this.card;
  }

  canStep(distance: number): boolean {
    return this.#cards[this.#index + distance] !== undefined;
  }

  step(distance: number): void {
    if (!this.canStep(distance)) return;
    this.#index += distance;
    this.#bookmark?.write(this.#index);
    this.#onChange();
    void this.fetchPicture();
  }

  async fetchPicture(): Promise<void> {
    const { card } = this;
    const picture = card.pictureUrl && (await this.pictures.load(card.pictureUrl));
    if (card !== this.card) return;
    this.#loaded = { card, picture };
    this.#onChange();
  }
}
