import type { Rectangle } from '../../graphics/types.ts';
import type { AppletContext, DataFile } from '../../host/api/context.ts';
import type { Applet, Port } from '../../host/api/port.ts';
import { readData } from '../../widgets/data-problems.ts';
import { Explorer } from './explorer.ts';
import { DEFAULT_DELIMITERS, type Delimiters, parseScript, type Script } from './script.ts';
import { loadSettings, parseRectangle } from './settings.ts';

const NO_BUTTONS: Rectangle = { x: 0, y: 0, width: 0, height: 0 };

function delimitersOf(context: AppletContext): Delimiters {
  const [open, close, field, icon] = context.getParameter('delimiters')?.trim() ?? '';
  return open && close && field && icon ? { open, close, field, icon } : DEFAULT_DELIMITERS;
}

/** The script itself, where `appletdata` is not the name of a file. */
function inlineScript(context: AppletContext): string | undefined {
  const value = context.getParameter('appletdata');
  return value?.includes(delimitersOf(context).open) ? value : undefined;
}

/** Fails the applet where there is nothing to show. */
function readScript(context: AppletContext, file: DataFile | undefined): Script | undefined {
  const text = inlineScript(context) ?? file?.text;
  const name = file?.name ?? 'The parameter appletdata';
  if (text === undefined) {
    const value = context.getParameter('appletdata')?.trim();
    if (value) context.fail('RESOURCE_MISSING', `The menu's data file ${value} is lost.`);
    else context.fail('BAD_PARAMETER', `${name} is empty.`);
    return undefined;
  }
  const { value: script, fault } = readData(name, (complain) => parseScript(text, delimitersOf(context), complain));
  if (!script || (script.buttons.length === 0 && script.menus.flat().length === 0)) {
    context.fail(fault?.code ?? 'BAD_DATA', fault?.message ?? `${name} has no BUTTON, FOLDER or ITEM tag.`);
    return undefined;
  }
  if (fault) context.warn(fault.code, fault.message);
  reportSlips(context, name, script);
  return script;
}

/** Real sites are full of these, and their visitors never knew, so they are not told now. */
function reportSlips(context: AppletContext, name: string, { slips }: Script): void {
  const { fault } = readData(name, (complain) => {
    for (const slip of slips) complain(...slip);
  });
  if (fault) context.report(fault.code, fault.message);
}

function requireRectangle(context: AppletContext, name: string): Rectangle | undefined {
  const box = parseRectangle(context.getParameter(name));
  if (!box) context.fail('BAD_PARAMETER', `The parameter ${name} must be four numbers: left, top, width, height.`);
  return box;
}

/** Java Hermit's Java Site Explorer: javasex10, and jsx11 as version 1.1 was called. */
const siteExplorer: Port = {
  dataFile(context): URL | undefined {
    const name = context.getParameter('appletdata')?.trim();
    return name && !inlineScript(context) ? context.resolve(name, context.getCodeBase()) : undefined;
  },

  create(context, file): Applet {
    let explorer: Explorer | undefined;
    return {
      async init(): Promise<void> {
        const script = readScript(context, file);
        const menuBox = script && requireRectangle(context, 'rect_menu');
        if (!script || !menuBox) return;
        // The original wants rect_button even without buttons, though its manual says otherwise.
        const buttonBox = script.buttons.length > 1 ? requireRectangle(context, 'rect_button') : NO_BUTTONS;
        if (buttonBox) explorer = new Explorer(context, await loadSettings(context, menuBox, buttonBox), script);
      },
      stop: () => explorer?.stop(),
    };
  },
};

export default siteExplorer;
