// What every command that reads a site has in common.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { EnginePreference } from '../../shims/embedding/host-settings.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '../sources/open-source.ts';

const ENGINES: readonly EnginePreference[] = ['auto', 'port', 'bytecode'];
const MAX_TIMEOUT_SECONDS = 3600;

export interface SiteFlags {
  readonly origin?: readonly string[];
  readonly engine: EnginePreference;
  readonly timeout: number;
}

export function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= MAX_TIMEOUT_SECONDS) return seconds;
  throw new InvalidArgumentError(`Give a number of seconds, above 0 and up to ${MAX_TIMEOUT_SECONDS}.`);
}

export function withSiteOptions(command: Command): Command {
  const collect = (origin: string, earlier: readonly string[] = []): string[] => [...earlier, origin];
  return command
    .option('--origin <url>', 'the address that the site had; repeatable', collect)
    .addOption(new Option('--engine <engine>', 'what may run an applet').choices(ENGINES).default('auto'))
    .option('--timeout <seconds>', 'how long an upstream may be silent', parseSeconds, DEFAULT_TIMEOUT_SECONDS);
}
