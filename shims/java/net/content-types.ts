/** Extensions, as a pattern, and their type. */
const BY_NAME: Readonly<Record<string, string>> = {
  'html?': 'text/html',
  'txt|text|java|c|h': 'text/plain',
  xml: 'application/xml',
  gif: 'image/gif',
  'jpe?g|jpe': 'image/jpeg',
  png: 'image/png',
  xbm: 'image/x-xbitmap',
  'au|snd': 'audio/basic',
  wav: 'audio/x-wav',
  zip: 'application/zip',
};

/** How a file begins, as a pattern, and its type. */
const BY_CONTENT: Readonly<Record<string, string>> = {
  GIF8: 'image/gif',
  '\xff\xd8\xff': 'image/jpeg',
  '\x89PNG': 'image/png',
  '#def': 'image/x-bitmap',
  '\\.snd|dns\\.': 'audio/basic',
  RIFF: 'audio/x-wav',
  '<(!|html|head|body|HTML|HEAD|BODY)': 'text/html',
  '<\\?xml ': 'application/xml',
  '\xca\xfe\xba\xbe': 'application/java-vm',
  '\xac\xed': 'application/x-java-serialized-object',
};

/** How many bytes `typeByContent` needs. */
export const SIGNATURE_BYTES = 16;

export function typeByName(name: string): string | null {
  const path = name.toLowerCase().replace(/[?#].*/s, '');
  return Object.entries(BY_NAME).find(([endings]) => new RegExp(`\\.(${endings})$`).test(path))?.[1] ?? null;
}

export function typeByContent(bytes: Uint8Array): string | null {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  return Object.entries(BY_CONTENT).find(([pattern]) => new RegExp(`^(${pattern})`).test(start))?.[1] ?? null;
}
