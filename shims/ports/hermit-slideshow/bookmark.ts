/** The slide last seen, kept for as long as the browser's tab, so that coming back from a link finds it again. */
export class Bookmark {
  readonly #name: string;

  constructor(instanceKey: string, dataName: string) {
    this.#name = `rebrew:slideshow:${instanceKey}:${dataName}`;
  }

  read(): number {
    try {
      return Number(sessionStorage.getItem(this.#name));
    } catch {
      // Storage can be switched off, and then every visit starts at the first slide.
      return 0;
    }
  }

  write(index: number): void {
    try {
      sessionStorage.setItem(this.#name, String(index));
    } catch {
      // As above.
    }
  }
}
