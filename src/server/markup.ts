/** Text that is HTML already. Only `html` makes it, so all other text gets escaped. */
export interface Markup {
  readonly html: string;
}

type Part = string | Markup | readonly Markup[];

function render(part: Part): string {
  if (typeof part === 'string') return part.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  return 'html' in part ? part.html : part.map(render).join('\n');
}

/** A template tag that escapes the strings put into it. */
export function html(literals: TemplateStringsArray, ...parts: readonly Part[]): Markup {
  return { html: String.raw({ raw: literals }, ...parts.map(render)) };
}
