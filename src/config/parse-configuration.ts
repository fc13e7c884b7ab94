import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Node } from 'jsonc-parser';
import { NEIGHBOURS } from '../../shims/embedding/addresses.ts';
import { ENGINES } from '../../shims/embedding/host-settings.ts';
import { PORT_CATALOGUE } from '../../shims/embedding/port-catalogue.ts';
import { RebrewError } from '../errors.ts';
import { type Alias, type Configuration, FORMAT_VERSION, type PageRule } from './configuration.ts';
import { JsonFile, type Member } from './json-file.ts';

const PORT_IDS: readonly string[] = PORT_CATALOGUE.map(({ id }) => id).sort();

/** The version comes first, so that a newer file is refused for that and not for its new members. */
function checkVersion(file: JsonFile): void {
  const stated = file.members(file.root, 'the file').find(({ name }) => name === 'formatVersion')?.value;
  if (!stated) throw file.fault(file.root, `"formatVersion": ${FORMAT_VERSION} is missing`);
  const version = stated.type === 'number' || stated.type === 'string' ? Number(stated.value) : Number.NaN;
  if (version === FORMAT_VERSION) return;
  if (!Number.isInteger(version) || version < FORMAT_VERSION) {
    throw file.fault(stated, `"formatVersion" must be ${FORMAT_VERSION}`);
  }
  throw new RebrewError('CONFIG_TOO_NEW', file.placeOf(stated), `its formatVersion is ${version}`);
}

function readOverlay(file: JsonFile, member: Member, base: string): string {
  const folder = resolve(base, file.text(member).replaceAll('\\', '/'));
  try {
    if (statSync(folder).isDirectory()) return folder;
  } catch {
    // Whatever keeps the folder from us, the message below leads to it.
  }
  throw file.fault(member.value, `there is no folder ${folder}`);
}

/** A path within the site, with forward slashes and none at its start. An old address leads into its host's folder. */
function readPath(file: JsonFile, member: Member): string {
  const written = file.text(member);
  const path = written
    .replace(/^https?:\/\/(?:www\.)?([^/]+)\/?/i, (_start, host: string) => `${NEIGHBOURS}${host.toLowerCase()}/`)
    .replace(/[/\\]+/g, '/')
    .replace(/^(?:\.?\/)+/, '');
  if (/^[a-z][a-z\d+-]*:\//i.test(path)) {
    throw file.fault(member.value, `"${written}" must be a path from the site's root, such as java/menu.class`);
  }
  if (/(?:^|\/)\./.test(path)) throw file.fault(member.value, 'no name in a path may start with a dot');
  return path;
}

function readAlias(file: JsonFile, member: Member): Alias {
  const lost = readPath(file, { ...member, value: member.key });
  const found = readPath(file, member);
  if (lost === '') throw file.fault(member.key, "the site's root cannot stand for another folder");
  if (lost.endsWith('/') !== (found === '' || found.endsWith('/'))) {
    throw file.fault(member.value, 'a folder stands for a folder: end both paths with /, or neither');
  }
  return { lost, found, place: file.placeOf(member.value) };
}

function readParameter(file: JsonFile, { name, value }: Member): [name: string, value: string | null] {
  if (value.type === 'object' || value.type === 'array') {
    throw file.fault(value, `"${name}" must be a text, or null to take the parameter away`);
  }
  const isSpelt = value.type === 'number' || value.type === 'boolean';
  return [name.trim().toLowerCase(), isSpelt ? file.spelling(value) : value.value];
}

function readRule(file: JsonFile, node: Node): PageRule {
  const names = ['page', 'code', 'engine', 'port', 'parameters'] as const;
  const { page, code, engine, port, parameters } = file.record(node, 'an entry of "applets"', names);
  if (!page && !code) throw file.fault(node, 'the entry needs a "page" or a "code", to say which applets it is for');
  if (!engine && !port && !parameters) throw file.fault(node, 'the entry needs an "engine", a "port" or "parameters"');
  const overrides = parameters && file.members(parameters.value, '"parameters"');
  const rule = {
    page: page && readPath(file, page),
    code: code && file.text(code),
    engine: engine && file.choice(engine, ENGINES),
    port: port && file.choice(port, PORT_IDS),
    parameters: overrides && Object.fromEntries(overrides.map((member) => readParameter(file, member))),
  };
  if (port && rule.engine === 'bytecode') throw file.fault(port.key, 'a "port" cannot go with the engine "bytecode"');
  return rule;
}

/** Reads the text of the file at `path`. Throws a RebrewError that names the line and column of its first fault. */
export function parseConfiguration(path: string, text: string): Configuration {
  const file = new JsonFile(path, text);
  checkVersion(file);
  const names = ['formatVersion', 'overlay', 'files', 'applets'] as const;
  const { overlay, files, applets } = file.record(file.root, 'the file', names);
  return {
    overlay: overlay && readOverlay(file, overlay, dirname(path)),
    files: files ? file.members(files.value, '"files"').map((member) => readAlias(file, member)) : [],
    applets: applets ? file.items(applets).map((node) => readRule(file, node)) : [],
  };
}
