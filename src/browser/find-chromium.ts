import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { RebrewError } from '../errors.ts';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const MAC_PROGRAMS = ['Chromium', 'Google Chrome'].map((name) => `Applications/${name}.app/Contents/MacOS/${name}`);
const WINDOWS_PROGRAMS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

function combine(folders: readonly (string | undefined)[], files: readonly string[]): string[] {
  return folders.flatMap((folder) => (folder ? files.map((file) => join(folder, file)) : []));
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function usualPlaces(env: NodeJS.ProcessEnv): string[] {
  if (process.platform === 'darwin') return combine(['/', homedir()], MAC_PROGRAMS);
  if (process.platform === 'win32') {
    return combine([env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']], WINDOWS_PROGRAMS);
  }
  return combine(['/usr/bin', '/usr/local/bin', '/snap/bin', '/opt/google/chrome'], COMMANDS);
}

/** The program named by REBREW_CHROMIUM; or else one on PATH, in a usual place, or downloaded by Playwright. */
export async function findChromium(env: NodeJS.ProcessEnv = process.env): Promise<string> {
  const path = env.PATH?.split(delimiter) ?? [];
  const chosen = env.REBREW_CHROMIUM;
  const candidates = chosen ? [chosen, ...combine(path, [chosen])] : [...combine(path, COMMANDS), ...usualPlaces(env)];
  const found = candidates.find(isProgram);
  if (found) return found;
  if (chosen) throw new RebrewError('BROWSER_NOT_FOUND', `REBREW_CHROMIUM=${chosen}`);
  const downloaded = (await import('playwright-core')).chromium.executablePath();
  if (isProgram(downloaded)) return downloaded;
  throw new RebrewError('BROWSER_NOT_FOUND', 'PATH and the usual places');
}
