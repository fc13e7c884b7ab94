import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_IDLE_SECONDS } from '../server/museum.ts';

const MAX_ZOOM = 8;

function parseIdle(text: string): number {
  if (/^\d+(?:\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds, or 0 for never.');
}

function parseZoom(text: string): number | 'auto' {
  if (text === 'auto') return text;
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_ZOOM) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_ZOOM}, or auto.`);
}

function parseHome(text: string): string {
  if (/^[a-z][\w+.-]*:/i.test(text)) throw new InvalidArgumentError('Give a path in the site, such as /welcome.html.');
  return text.replace(/^[\s/\\]*/, '/');
}

export function withMuseumOptions(command: Command): Command {
  const forKiosk = (flags: string, description: string, parse: (text: string) => unknown): Option =>
    new Option(flags, description).argParser(parse).implies({ kiosk: true });
  return command
    .option('--allow-live', 'let pages load from the live web and link to it')
    .option('--kiosk', 'one window, a home button, a return to the start page, and zoom')
    .addOption(forKiosk('--home <path>', "the kiosk's start page (default: /)", parseHome))
    .addOption(
      forKiosk(
        '--idle <seconds>',
        `when the kiosk returns there; 0 is never (default: ${DEFAULT_IDLE_SECONDS})`,
        parseIdle,
      ),
    )
    .addOption(forKiosk('--zoom <number>', "the kiosk's zoom, a whole number (default: auto)", parseZoom));
}
