import { codeFiles } from '../../embedding/code-base.ts';
import type { Embedding } from '../../embedding/embedding.ts';
import type { EnginePreference } from '../../embedding/host-settings.ts';
import { choosePort, isPortInDoubt } from '../../embedding/port-catalogue.ts';
import type { Applet, Port } from '../api/port.ts';
import { listOf } from '../files/resources.ts';
import type { Page } from '../page.ts';
import type { Task } from '../task.ts';
import { findCodeBase, holdsCode } from './find-code.ts';
import type { HostContext } from './host-context.ts';

function engineFor({ settings }: Page, { embedding }: HostContext): EnginePreference {
  return embedding.engine ?? settings.engine;
}

/** Says why an applet with no port and no engine cannot run: a gap in the archive, or one in Rebrew. */
function* explainAbsence(page: Page, context: HostContext): Task<void> {
  const { embedding, files } = context;
  const urls = codeFiles(embedding, context.codeBase);
  const name = embedding.code || embedding.serialized;
  if (!name) context.fail('BAD_PARAMETER', 'The tag has no CODE, so it names no applet.');
  else if (yield* holdsCode(files, urls)) {
    const reason = engineFor(page, context) === 'port' ? 'is turned off by --engine port' : 'could not be loaded';
    context.fail('UNSUPPORTED', `${name} is in the archive, but has no port, and the bytecode engine ${reason}.`);
  } else {
    const tried = urls.map((url) => files.nameOf(url)).join(', ');
    context.fail('CLASS_MISSING', `${name} was not found. Tried: ${tried}.`);
  }
}

function* choosePortFor({ files }: Page, embedding: Embedding, engine: EnginePreference): Task<string | undefined> {
  const id = engine === 'bytecode' ? undefined : choosePort(embedding);
  if (!id || engine === 'port' || !isPortInDoubt(embedding, id)) return id;
  const codeBase = yield* findCodeBase(files, embedding, () => []);
  return (yield* holdsCode(files, codeFiles(embedding, codeBase))) ? undefined : id;
}

function* loadPort(page: Page, context: HostContext, registered: Port | undefined): Task<Port | undefined> {
  const engine = engineFor(page, context);
  const id = yield* choosePortFor(page, context.embedding, engine);
  context.element.setAttribute('data-rebrew-engine', registered || id || engine === 'port' ? 'port' : 'bytecode');
  if (registered) return registered;
  if (id === undefined) return engine === 'port' ? undefined : yield* page.bundles.loading<Port>('engine');
  return yield* page.bundles.require<Port>(id);
}

/** Finds an applet's port, code base and data, and makes it. Where it cannot, the context has failed. */
export function* prepareApplet(
  page: Page,
  context: HostContext,
  registered: Port | undefined,
): Task<Applet | undefined> {
  const port = yield* loadPort(page, context, registered);
  const dataFiles = (): readonly URL[] => listOf(port?.dataFile?.(context) ?? []);
  context.codeBase = yield* findCodeBase(page.files, context.embedding, (candidate) => {
    context.codeBase = candidate;
    return dataFiles();
  });
  if (!port) return void (yield* explainAbsence(page, context));
  if (port.drawsShapes) yield* page.bundles.loading('shapes');
  if (port.opensWindows) yield* page.bundles.loading('windows');
  const data = yield* context.resources.text(dataFiles());
  return context.isEnded ? undefined : port.create(context, data);
}
