import type { Embedding, Length } from '../../embedding/embedding.ts';
import type { Point } from '../../graphics/types.ts';
import { FALLBACK_TAG } from './markup.ts';

/** The size of any replaced element that states none. */
export const DEFAULT_SIZE = { width: 300, height: 150 };
const BOX_ATTRIBUTE = 'data-rebrew-box';

/** In a layer and with no specificity, these yield to every rule of the page, as a tag's attributes do. */
const BASE_CSS =
  `${FALLBACK_TAG},applet:not([${BOX_ATTRIBUTE}]){display:none!important}` +
  `[${BOX_ATTRIBUTE}]{contain:layout!important;padding:0!important}` +
  `embed[${BOX_ATTRIBUTE}]{content:linear-gradient(#0000,#0000)!important}` +
  // The empty grid gives the box a replaced element's natural size, which a narrow table cell may squeeze.
  `@layer rebrew{:where([${BOX_ATTRIBUTE}]){display:inline-grid;flex:none;` +
  `grid-template:minmax(0,${DEFAULT_SIZE.height}px)/minmax(0,${DEFAULT_SIZE.width}px)}` +
  `:where([${BOX_ATTRIBUTE}][hidden]){display:none}}`;

/** HTML's ALIGN for pictures, which applets share. */
const ALIGNMENTS = new Map([
  ['left', 'float:left'],
  ['right', 'float:right'],
  ['top', 'vertical-align:top'],
  ['texttop', 'vertical-align:text-top'],
  ['middle', 'vertical-align:-moz-middle-with-baseline;vertical-align:-webkit-baseline-middle'],
  ['center', 'vertical-align:-moz-middle-with-baseline;vertical-align:-webkit-baseline-middle'],
  ['absmiddle', 'vertical-align:middle'],
  ['abscenter', 'vertical-align:middle'],
  ['absbottom', 'vertical-align:bottom'],
]);

function declarationsFor(element: Element, { width, height }: Embedding, nudge: Point): string {
  const length = (name: string, side: Length | undefined): string => (side ? `${name}:${side.value}${side.unit}` : '');
  const space = (name: string): number => Math.max(0, parseInt(element.getAttribute(name) ?? '', 10) || 0);
  const align = element.getAttribute('align')?.replace(/["'\s]/g, '') ?? '';
  const isCellHigh = height?.unit === '%' && element.closest('td,th')?.matches('[height],tr[height]>*');
  return [
    // The natural height would stretch a cell that has one of its own.
    isCellHigh ? 'grid-template-rows:0' : '',
    nudge.x || nudge.y ? `position:relative;left:${nudge.x}px;top:${nudge.y}px` : '',
    length('width', width),
    length('height', height),
    `margin:${space('vspace')}px ${space('hspace')}px`,
    ALIGNMENTS.get(align.toLowerCase()) ?? '',
  ].join(';');
}

/** The rules that give applets their boxes. The author's own `style` attribute is left as it is. */
export class PageStyle {
  readonly #sheet = new CSSStyleSheet();
  /** The number of the rule that has these declarations. Boxes of one shape share it. */
  readonly #rules = new Map<string, number>();
  readonly #layer: CSSLayerBlockRule;

  constructor() {
    this.#sheet.replaceSync(BASE_CSS);
    this.#layer = this.#sheet.cssRules[this.#sheet.cssRules.length - 1] as CSSLayerBlockRule;
    this.#adopt();
  }

  /** For an `<embed>`, gives the name by which another element can be anchored to it. */
  shape(element: Element, embedding: Embedding, nudge: Point): string | undefined {
    this.#adopt();
    const anchor = element.localName === 'embed' ? `--rebrew-${this.#rules.size}` : undefined;
    const declarations = `anchor-name:${anchor ?? 'none'};${declarationsFor(element, embedding, nudge)}`;
    const number = this.#rules.get(declarations) ?? this.#rules.size;
    if (number === this.#rules.size)
      this.#layer.insertRule(`:where([${BOX_ATTRIBUTE}="${number}"]){${declarations}}`, 1);
    this.#rules.set(declarations, number);
    element.setAttribute(BOX_ATTRIBUTE, String(number));
    return anchor;
  }

  #adopt(): void {
    const adopted = [...document.adoptedStyleSheets];
    if (!adopted.includes(this.#sheet)) document.adoptedStyleSheets = [this.#sheet, ...adopted];
  }
}
