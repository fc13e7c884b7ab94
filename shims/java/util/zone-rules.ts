// The browser's time zones, by Java's names for them.
import { currentSandbox } from '../rebrew/sandbox.ts';
import { civilDateOf, DAY, dayOf, HOUR, MINUTE, SECOND } from './days.ts';

/** JDK 1.1's ids. EST and MST kept daylight saving time then, though they have not since Java 6. */
const SHORT_IDS =
  'GMT=UTC UTC=UTC ECT=Europe/Paris MET=Europe/Berlin CET=Europe/Berlin WET=Europe/Lisbon EET=Europe/Helsinki ' +
  'ART=Africa/Cairo CAT=Africa/Harare EAT=Africa/Nairobi NET=Asia/Yerevan PLT=Asia/Karachi IST=Asia/Kolkata ' +
  'BST=Asia/Dhaka VST=Asia/Saigon CTT=Asia/Shanghai JST=Asia/Tokyo ACT=Australia/Darwin AET=Australia/Sydney ' +
  'SST=Pacific/Guadalcanal NST=Pacific/Auckland MIT=Pacific/Apia HST=Pacific/Honolulu AST=America/Anchorage ' +
  'PST=America/Los_Angeles PNT=America/Phoenix MST=America/Denver CST=America/Chicago EST=America/New_York ' +
  'IET=America/Indianapolis PRT=America/Puerto_Rico CNT=America/St_Johns AGT=America/Buenos_Aires BET=America/Sao_Paulo';

/** By the start of their English names, the abbreviations that are not those names' initials. */
const ABBREVIATIONS =
  'Alaska Standard=AKST,Alaska Daylight=AKDT,Hawaii=HST,Korea=KST,Moscow Standard=MSK,Moscow Summer=MSD,Singapore=SGT,' +
  'Hong Kong=HKT,Indochina=ICT,Pakistan=PKT,Argentina=ART,Brasilia Standard=BRT,Brasilia Summer=BRST,Taipei=CST,' +
  'Coordinated=UTC';

/** Java knows no zone's history before 1900, and gives its present standard time. */
const START_OF_HISTORY = -2_208_988_800_000;
const LAST_INTL_TIME = 8e15;
const MAX_REMEMBERED = 4096;

const pairsOf = (list: string, separator: string): Map<string, string> =>
  new Map(list.split(separator).map((pair) => pair.split('=') as [string, string]));

export function shortZoneIds(): string[] {
  return [...pairsOf(SHORT_IDS, ' ').keys()];
}

function nameAt(format: Intl.DateTimeFormat, time: number): string {
  return format.formatToParts(time).find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

function abbreviate(name: string): string {
  const known = [...pairsOf(ABBREVIATIONS, ',')].find(([start]) => name.startsWith(start));
  return known?.[1] ?? (name.startsWith('GMT') ? name : name.replace(/(\w)\S*\s*/g, '$1'));
}

export class ZoneRules {
  private readonly format: Intl.DateTimeFormat;
  private readonly offsetsByDay = new Map<number, number>();
  private readonly names = new Map<string, string>();
  /** A day this year in standard time, and one in daylight saving time if the zone has any. */
  private readonly seasons: readonly [number, number];

  /** A RangeError for a zone that the browser does not know. */
  constructor(private readonly timeZone: string) {
    this.format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', year: 'numeric' });
    this.seasons = this.seasonsAround(currentSandbox().context.clock.date());
  }

  private ask(time: number): number {
    const name = nameAt(this.format, Math.min(Math.max(time, START_OF_HISTORY), LAST_INTL_TIME));
    const [hours = 0, minutes = 0, seconds = 0] = name.match(/\d+/g)?.map(Number) ?? [];
    return ((/[-−]/.test(name) ? -1 : 1) * (hours * HOUR + minutes * MINUTE + seconds * SECOND)) | 0;
  }

  private atStartOf(day: number): number {
    if (this.offsetsByDay.size > MAX_REMEMBERED) this.offsetsByDay.clear();
    if (!this.offsetsByDay.has(day)) this.offsetsByDay.set(day, this.ask(day * DAY));
    return this.offsetsByDay.get(day) as number;
  }

  /** Browsers do not tell which offset is the standard one; it is taken to be the lesser of January's and July's. */
  private seasonsAround(time: number): [number, number] {
    const { year } = civilDateOf(Math.floor(time / DAY));
    const [january, july] = [dayOf(year, 0, 15), dayOf(year, 6, 15)];
    return this.atStartOf(july) < this.atStartOf(january) ? [july, january] : [january, july];
  }

  get rawOffset(): number {
    return this.atStartOf(this.seasons[0]);
  }

  get savings(): number {
    return this.atStartOf(this.seasons[1]) - this.rawOffset;
  }

  offsetAt(time: number): number {
    if (time < START_OF_HISTORY) return this.rawOffset;
    const day = Math.floor(time / DAY);
    const offset = this.atStartOf(day);
    return offset === this.atStartOf(day + 1) ? offset : this.ask(time);
  }

  savingsAt(time: number): number {
    if (time < START_OF_HISTORY) return 0;
    return Math.max(this.offsetAt(time) - this.atStartOf(this.seasonsAround(time)[0]), 0);
  }

  name(daylight: boolean, long: boolean, tags: readonly string[]): string {
    const key = `${daylight} ${long} ${tags}`;
    if (!this.names.has(key)) {
      const name = long ? this.longName(daylight, tags) : abbreviate(this.longName(daylight, ['en']));
      this.names.set(key, name);
    }
    return this.names.get(key) as string;
  }

  private longName(daylight: boolean, tags: readonly string[]): string {
    const format = new Intl.DateTimeFormat(tags, { timeZone: this.timeZone, timeZoneName: 'long' });
    return nameAt(format, this.seasons[daylight ? 1 : 0] * DAY).replace('European Standard', 'European');
  }
}

const knownRules = (): Map<string, ZoneRules> => new Map();

/** Undefined for an id that is not known. */
export function zoneRules(id: string): ZoneRules | undefined {
  const known = currentSandbox().local(knownRules);
  try {
    if (!known.has(id)) known.set(id, new ZoneRules(pairsOf(SHORT_IDS, ' ').get(id) ?? id));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return known.get(id);
}
