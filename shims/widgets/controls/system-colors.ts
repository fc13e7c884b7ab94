/** The "Windows Standard" scheme of Windows 95. */
export const SYSTEM_COLORS = {
  face: 0xc0c0c0,
  highlight: 0xffffff,
  light: 0xdfdfdf,
  shadow: 0x808080,
  darkShadow: 0x000000,
  text: 0x000000,
  disabledText: 0x808080,
  window: 0xffffff,
  selection: 0x000080,
  selectedText: 0xffffff,
} as const;
