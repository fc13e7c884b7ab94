/** The text of a text component, with its selection. */
export class TextBuffer {
  text = '';
  /** The end of the selection that stays where it is when the selection is stretched. */
  anchor = 0;
  caret = 0;
  /** The first position whose text has changed since it was laid out. */
  changedFrom = 0;
  /** Whether the caret is yet to be scrolled into sight. */
  followsCaret = false;

  get start(): number {
    return Math.min(this.anchor, this.caret);
  }

  get end(): number {
    return Math.max(this.anchor, this.caret);
  }

  clamp(position: number): number {
    return Math.max(0, Math.min(this.text.length, position));
  }

  select(anchor: number, caret = anchor): void {
    this.anchor = this.clamp(anchor);
    this.caret = this.clamp(caret);
    this.followsCaret = true;
  }

  /** Leaves the caret after the new part. An append copies nothing. */
  replace(start: number, end: number, part: string): void {
    const { text } = this;
    this.text = start === text.length ? text + part : text.slice(0, start) + part + text.slice(end);
    this.changedFrom = Math.min(this.changedFrom, start);
    this.select(start + part.length);
  }

  /** One character on or back. A surrogate pair counts as one, and so does a DOS line end. */
  beside(position: number, direction: 1 | -1): number {
    const pair = direction > 0 ? this.text.slice(position, position + 2) : this.text.slice(position - 2, position);
    return this.clamp(position + direction * (/^(\r\n|[^\0-\uffff])$/u.test(pair) ? 2 : 1));
  }

  selectWordAt(position: number): void {
    const isInWord = (index: number): boolean => /\S/.test(this.text.charAt(index));
    let [start, end] = [position, position];
    while (isInWord(start - 1)) start--;
    while (isInWord(end)) end++;
    this.select(start, end);
  }
}
