import { SEXTANT_FILES } from '../../embedding/port-defaults.ts';
import type { AppletContext } from '../../host/api/context.ts';

const DEFAULT_BACKGROUND = 0xc0c0c0;

type FileParameter = keyof typeof SEXTANT_FILES;

export interface Settings {
  readonly background: number;
  readonly title: string;
  readonly target: string;
  readonly files: Readonly<Record<FileParameter, URL>>;
}

/** The original skips the first character unseen, so `ffffff` without its `#` is 0x0fffff, here as there. */
function readBackground(context: AppletContext): number {
  const value = context.getParameter('bgcolor');
  if (value === undefined) return DEFAULT_BACKGROUND;
  if (/^.[\da-f]{1,8}$/i.test(value)) return Number.parseInt(value.slice(1), 16) & 0xffffff;
  context.report('BAD_PARAMETER', `bgcolor is "${value}", which is not a colour such as #ffffff.`);
  return DEFAULT_BACKGROUND;
}

function readFile(context: AppletContext, name: FileParameter): URL {
  const base = context.getDocumentBase();
  const reference = context.getParameter(name) || SEXTANT_FILES[name];
  const url = context.resolve(reference, base);
  if (!url) context.report('BAD_PARAMETER', `${name} is "${reference}", which is not an address.`);
  return url ?? new URL(SEXTANT_FILES[name], base);
}

export function readSettings(context: AppletContext): Settings {
  const file = (name: FileParameter): URL => readFile(context, name);
  return {
    background: readBackground(context),
    title: context.getParameter('title') ?? 'Sextant Navigator',
    target: context.getParameter('target') || '_new',
    files: { image: file('image'), map: file('map'), doc: file('doc'), dir: file('dir'), open: file('open') },
  };
}
