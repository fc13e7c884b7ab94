import { join } from 'node:path';
import { loadConfiguration } from '../../src/config/load-configuration.ts';
import { writeSite } from './site.ts';

/** Writes a configuration file with these members, beside some files, and gives its path. */
export async function writeConfiguration(members, files = {}) {
  const folder = await writeSite({ 'rebrew.json': JSON.stringify({ formatVersion: 1, ...members }), ...files });
  return join(folder, 'rebrew.json');
}

export async function configurationOf(members, files = {}) {
  return loadConfiguration(await writeConfiguration(members, files));
}
