import { Color } from './color.ts';

/** The standard scheme of Windows 95. */
export class SystemColor extends Color {
  static readonly desktop = new SystemColor(0, 0x008080);
  static readonly activeCaption = new SystemColor(1, 0x000080);
  static readonly activeCaptionText = new SystemColor(2, 0xffffff);
  static readonly activeCaptionBorder = new SystemColor(3, 0xc0c0c0);
  static readonly inactiveCaption = new SystemColor(4, 0x808080);
  static readonly inactiveCaptionText = new SystemColor(5, 0xc0c0c0);
  static readonly inactiveCaptionBorder = new SystemColor(6, 0xc0c0c0);
  static readonly window = new SystemColor(7, 0xffffff);
  static readonly windowBorder = new SystemColor(8, 0x000000);
  static readonly windowText = new SystemColor(9, 0x000000);
  static readonly menu = new SystemColor(10, 0xc0c0c0);
  static readonly menuText = new SystemColor(11, 0x000000);
  static readonly text = new SystemColor(12, 0xffffff);
  static readonly textText = new SystemColor(13, 0x000000);
  static readonly textHighlight = new SystemColor(14, 0x000080);
  static readonly textHighlightText = new SystemColor(15, 0xffffff);
  static readonly textInactiveText = new SystemColor(16, 0x808080);
  static readonly control = new SystemColor(17, 0xc0c0c0);
  static readonly controlText = new SystemColor(18, 0x000000);
  static readonly controlHighlight = new SystemColor(19, 0xdfdfdf);
  static readonly controlLtHighlight = new SystemColor(20, 0xffffff);
  static readonly controlShadow = new SystemColor(21, 0x808080);
  static readonly controlDkShadow = new SystemColor(22, 0x000000);
  static readonly scrollbar = new SystemColor(23, 0xe0e0e0);
  static readonly info = new SystemColor(24, 0xffffe1);
  static readonly infoText = new SystemColor(25, 0x000000);

  constructor(
    private readonly index: number,
    rgb: number,
  ) {
    super(rgb);
  }

  override toString(): string {
    return `java.awt.SystemColor[i=${this.index}]`;
  }
}
