const SELF = "'self'";

interface Need {
  /** The directive that governs it, then those that it falls back on. */
  readonly directives: readonly string[];
  /** The directive to add where only `default-src` governs it. */
  readonly added: string;
  readonly sources: readonly string[];
}

/** What the host loads. It needs no inline script and no eval. */
const NEEDS: readonly Need[] = [
  { directives: ['script-src-elem', 'script-src'], added: 'script-src', sources: [SELF] },
  { directives: ['connect-src'], added: 'connect-src', sources: [SELF] },
  { directives: ['font-src'], added: 'font-src', sources: [SELF] },
  { directives: ['img-src'], added: 'img-src', sources: [SELF, 'blob:', 'data:'] },
];

/** We serve plain HTTP, so an upgraded request would find nobody. Trusted Types forbid loading a script on demand. */
const DROPPED = /^(?:upgrade-insecure-requests|require-trusted-types-for)$/i;

const STRICT_DYNAMIC = "'strict-dynamic'";
/** The sources that stay in force beside 'strict-dynamic'. */
const KEPT_BY_STRICT_DYNAMIC = /^'(?:nonce-|sha\d|[\w-]*eval'|unsafe-hashes)/i;

/** A directive as its name, then its sources. */
type Directive = string[];

function parsePolicy(policy: string): Directive[] {
  return policy
    .split(';')
    .map((directive) => directive.trim().split(/\s+/))
    .filter(([name]) => name);
}

function directiveNamed(directives: readonly Directive[], names: readonly string[]): Directive | undefined {
  return names.map((name) => directives.find(([own]) => own?.toLowerCase() === name)).find(Boolean);
}

function has(sources: readonly string[], wanted: string): boolean {
  return sources.some((source) => source.toLowerCase() === wanted || (wanted === SELF && source === '*'));
}

/** The sources that also allow what is needed, or undefined if these do already. */
function widen(sources: readonly string[], need: Need): string[] | undefined {
  if (need.added === 'script-src' && has(sources, STRICT_DYNAMIC)) {
    // 'strict-dynamic' switches 'self' off, so it has to go. So must the sources that it switched off with it.
    return [...sources.filter((source) => KEPT_BY_STRICT_DYNAMIC.test(source)), SELF];
  }
  const lacking = need.sources.filter((source) => !has(sources, source));
  if (lacking.length === 0) return undefined;
  return [...sources.filter((source) => source.toLowerCase() !== "'none'"), ...lacking];
}

function allowInOne(policy: string): string {
  const written = parsePolicy(policy);
  const before = written.join();
  const directives = written.filter(([name = '']) => !DROPPED.test(name));
  for (const need of NEEDS) {
    const own = directiveNamed(directives, need.directives);
    const governing = own ?? directiveNamed(directives, ['default-src']);
    const sources = governing && widen(governing.slice(1), need);
    if (sources && own) own.splice(1, own.length, ...sources);
    else if (sources) directives.push([need.added, ...sources]);
  }
  const sandbox = directiveNamed(directives, ['sandbox']);
  sandbox?.push(...['allow-scripts', 'allow-same-origin'].filter((flag) => !has(sandbox, flag)));
  return directives.join() === before ? policy : directives.map((directive) => directive.join(' ')).join('; ');
}

/** The least change to a policy, or a comma list of them, that lets the host work. One that does stays as it is. */
export function allowRebrew(policy: string): string {
  return policy.split(',').map(allowInOne).join(',');
}
