/** The last release that browsers ran applets with. Pages' version checks ask for this or less. */
const VERSION = '1.8.0_202';
const TYPE_VERSIONS = '1.1 1.1.1 1.1.2 1.1.3 1.2 1.2.1 1.2.2 1.3 1.3.1 1.4 1.4.1 1.4.2 1.5 1.6 1.7 1.8'.split(' ');

/** As PluginArray and MimeTypeArray are: by index and by name. */
function namedList<Item>(items: readonly Item[], nameOf: (item: Item) => string): object {
  const list = {
    item: (index: number) => items[index] ?? null,
    namedItem: (name: string) => items.find((item) => nameOf(item) === name) ?? null,
    refresh: () => {},
    length: items.length,
    [Symbol.iterator]: () => items[Symbol.iterator](),
  };
  for (const item of items) Object.defineProperty(list, nameOf(item), { value: item, configurable: true });
  return Object.assign(list, items);
}

/** Pages ask the browser whether it has Java before they write an applet's tag. */
export function announcePlugIn(): void {
  const description = `Java Plug-in ${VERSION} (Rebrew)`;
  const plugIn = { name: `Java(TM) Plug-in ${VERSION}`, description, filename: 'rebrew', version: VERSION };
  const parameters = ['', ...TYPE_VERSIONS.map((version) => `;version=${version}`), `;jpi-version=${VERSION}`];
  const types = [
    'application/x-java-vm',
    ...['applet', 'bean'].flatMap((kind) => parameters.map((parameter) => `application/x-java-${kind}${parameter}`)),
  ].map((type) => ({ type, description, suffixes: '', enabledPlugin: plugIn }));
  Object.defineProperties(plugIn, Object.getOwnPropertyDescriptors(namedList(types, ({ type }) => type)));
  const replacements = {
    javaEnabled: () => true,
    plugins: namedList([...navigator.plugins, plugIn], ({ name }) => name),
    mimeTypes: namedList([...navigator.mimeTypes, ...types], ({ type }) => type),
  };
  for (const [name, value] of Object.entries(replacements)) {
    Object.defineProperty(navigator, name, { value, configurable: true, writable: true });
  }
}
