import type { AppletContext, DataFile } from '../../host/api/context.ts';
import type { Applet, Port } from '../../host/api/port.ts';
import { readData } from '../../widgets/data-problems.ts';
import { parseConfig } from './config.ts';
import type { Row } from './layout.ts';
import { type Loaded, Navigator } from './navigator.ts';
import { loadPictures, placesOf } from './pictures.ts';

const MICROHELP_SIZE = 11;

/** Fails the applet where there is nothing to show. */
async function load(context: AppletContext, file: DataFile | undefined): Promise<Loaded | undefined> {
  if (!file) {
    const name = context.getParameter('config')?.trim();
    if (name) context.fail('RESOURCE_MISSING', `The tree's configuration file ${name} is lost.`);
    else context.fail('BAD_PARAMETER', 'The parameter config must name a configuration file.');
    return undefined;
  }
  const { value: config, fault } = readData(file.name, (complain) => parseConfig(file.text, complain));
  if (!config?.nodes.length) {
    context.fail(fault?.code ?? 'BAD_DATA', fault?.message ?? `${file.name} defines no node.`);
    return undefined;
  }
  if (fault) context.warn(fault.code, fault.message);
  const { fontname, fontstyle, fontsize } = config.options;
  const [font, microhelpFont, pictures] = await Promise.all([
    context.fonts.load(fontname, fontstyle, fontsize),
    context.fonts.load('SansSerif', 0, MICROHELP_SIZE),
    loadPictures(context, file, config.pictures),
  ]);
  return { config, fileName: file.name, font, microhelpFont, pictures };
}

function nodeNamedBy(context: AppletContext, navigator: Navigator, parameter: string): Row | undefined {
  const name = context.getParameter(parameter)?.trim();
  if (!name) return undefined;
  const row = navigator.find(name);
  if (!row)
    context.report('BAD_PARAMETER', `The parameter ${parameter} is "${name}", but no node has that name or tag.`);
  return row;
}

/** Aves Tree Navigator: aves.navtree.NavTree. */
const navTree: Port = {
  dataFile(context): URL[] {
    const name = context.getParameter('config')?.trim();
    return name ? placesOf(context, name) : [];
  },

  create(context, file): Applet {
    let navigator: Navigator | undefined;
    return {
      async init(): Promise<void> {
        const loaded = await load(context, file);
        if (!loaded) return;
        navigator = new Navigator(context, loaded);
        const shown = nodeNamedBy(context, navigator, 'show');
        const selected = nodeNamedBy(context, navigator, 'select') ?? shown;
        if (shown) navigator.show(shown);
        if (selected) navigator.select(selected);
      },
      stop: () => navigator?.stop(),
    };
  },
};

export default navTree;
