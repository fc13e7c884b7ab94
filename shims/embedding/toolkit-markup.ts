/** The names and values that a page hands to `runApplet`. Pages pass numbers, `null`, or nothing at all. */
export type Pairs = Readonly<Record<string, unknown>> | null | undefined;

const ATTRIBUTE_NAME = /^[\w:.-]+$/;

/** An `&` stays: the values went into markup as they were, so authors wrote entities in them. */
export function quoted(value: unknown): string {
  return `"${String(value).replaceAll('"', '&quot;')}"`;
}

function entriesOf(pairs: Pairs): [string, unknown][] {
  return Object.entries(pairs ?? {}).filter(([, value]) => value !== undefined && value !== null);
}

/** The `<applet>` tag for a call of `runApplet`. */
export function appletMarkup(attributes: Pairs, parameters: Pairs): string {
  const own = entriesOf(attributes)
    .filter(([name]) => ATTRIBUTE_NAME.test(name))
    .map(([name, value]) => ` ${name}=${quoted(value)}`);
  const params = entriesOf(parameters).map(([name, value]) => `<param name=${quoted(name)} value=${quoted(value)}>`);
  return `<applet${own.join('')}>${params.join('')}</applet>`;
}
