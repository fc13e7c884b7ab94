import { counted } from '../../scan/output/wording.ts';
import { VERDICTS, type Verdict } from '../../scan/result.ts';
import { html, type Markup } from '../markup.ts';
import { GALLERY_STYLE } from './gallery-style.ts';
import { addressOf, type Search, withVerdict, withWords } from './search.ts';
import type { Exhibit, Survey } from './survey.ts';

const CARDS_A_PAGE = 60;
const ROWS_A_CARD = 4;

const WORDING: Readonly<Record<Verdict, { label: string; meaning: string }>> = {
  port: { label: 'Port', meaning: 'Runs as a faithful rewrite, and needs no class files.' },
  bytecode: { label: 'Bytecode', meaning: 'Its original Java code runs in the page.' },
  missing: { label: 'Missing', meaning: 'Its code is not in this archive.' },
  unsupported: { label: 'Unsupported', meaning: 'Its code is here, but Rebrew cannot run it yet.' },
};

export interface GalleryView {
  readonly survey: Survey;
  readonly search: Search;
  /** The site's old address, where it is known. */
  readonly site: string | undefined;
  readonly assets: string;
}

const when = (condition: unknown, markup: Markup): Markup[] => (condition ? [markup] : []);

function badge(verdict: Verdict): Markup {
  return html`<span class="badge ${verdict}">${WORDING[verdict].label}</span>`;
}

/** One row for all the applets of a CODE that fare alike. */
function appletRows({ applets }: Exhibit): Markup[] {
  const groups = new Map<string, { first: Exhibit['applets'][number]; count: number; lost: Set<string> }>();
  for (const applet of applets) {
    const key = `${applet.verdict} ${applet.code}`;
    const group = groups.get(key) ?? { first: applet, count: 0, lost: new Set() };
    group.count++;
    for (const path of applet.missing) group.lost.add(path);
    groups.set(key, group);
  }
  const rows = [...groups.values()].slice(0, ROWS_A_CARD).map(({ first: { code, verdict, reason }, count, lost }) => {
    const runs = verdict === 'port' || verdict === 'bytecode';
    const remark = runs ? lost.size > 0 && `It runs without ${counted(lost.size, 'lost file')}.` : reason;
    const times = when(count > 1, html` <span class="times">&times;&nbsp;${String(count)}</span>`);
    return html`<li><span><code>${code || '(no CODE)'}</code>${times}</span>${badge(verdict)}${when(remark, html`<small>${remark || ''}</small>`)}</li>`;
  });
  const rest = groups.size - rows.length;
  return [...rows, ...when(rest, html`<li><small>And ${String(rest)} more.</small></li>`)];
}

function card(exhibit: Exhibit): Markup {
  const { title, name, path } = exhibit;
  return html`<article>
<h2><a href="${path}">${title}</a></h2>
<p class="path">${name}</p>
<ul>${appletRows(exhibit)}</ul>
</article>`;
}

function summary({ exhibits, pagesRead, endedAt, fault }: Survey): string {
  const applets = exhibits.reduce((sum, exhibit) => sum + exhibit.applets.length, 0);
  const found = `${counted(applets, 'applet')} on ${counted(exhibits.length, 'page')}`;
  if (fault) return `${found}. The rest could not be read: ${fault}`;
  return endedAt === undefined ? `${found} so far. Still reading, after ${counted(pagesRead, 'page')}…` : `${found}.`;
}

function filters(matches: readonly Exhibit[], search: Search): Markup[] {
  return [undefined, ...VERDICTS].flatMap((verdict) => {
    const { length } = withVerdict(matches, verdict);
    const isCurrent = verdict === search.verdict;
    const link = html`<a id="filter-${verdict ?? 'all'}" href="${addressOf({ ...search, verdict, page: 1 })}" aria-current="${String(isCurrent)}">${verdict ? WORDING[verdict].label : 'All'} <b>${length.toLocaleString('en')}</b></a>`;
    return when(length > 0 || isCurrent || !verdict, link);
  });
}

function pager(search: Search, last: number): Markup[] {
  const link = (page: number, text: string): Markup[] =>
    when(page >= 1 && page <= last, html`<a href="${addressOf({ ...search, page })}">${text}</a>`);
  const place = html`<span>Page ${String(search.page)} of ${String(last)}</span>`;
  const parts = [...link(search.page - 1, 'Previous'), place, ...link(search.page + 1, 'Next')];
  return when(last > 1, html`<nav class="pills pager" aria-label="Pages">${parts}</nav>`);
}

function results({ survey, search }: GalleryView): Markup {
  const matches = withWords(survey.exhibits, search.text);
  const chosen = withVerdict(matches, search.verdict);
  const last = Math.max(1, Math.ceil(chosen.length / CARDS_A_PAGE));
  const page = Math.min(search.page, last);
  const isReading = survey.endedAt === undefined;
  const nothing = survey.exhibits.length > 0 ? 'No page matches.' : 'No page with an applet was found.';
  return html`<main aria-busy="${String(isReading)}">
<nav class="pills" aria-label="How they run">${filters(matches, search)}</nav>
<div class="cards">${chosen.slice((page - 1) * CARDS_A_PAGE, page * CARDS_A_PAGE).map(card)}</div>
${when(chosen.length === 0 && !isReading, html`<p class="nothing">${nothing}</p>`)}
${pager({ ...search, page }, last)}
</main>`;
}

/** Whole without scripts. gallery.js only asks for it again, as the visitor types and as the survey goes on. */
export function galleryPage(view: GalleryView): Markup {
  const { survey, search, site, assets } = view;
  const title = `The applets of ${site ?? 'this archive'}`;
  return html`<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
${GALLERY_STYLE}
<header>
<p class="brand">Rebrew <a href="/">Go to the site</a></p>
<h1>${title}</h1>
<p id="summary" role="status">${summary(survey)}</p>
<form role="search" action="./">
<input type="search" name="q" value="${search.text}" aria-label="Search" placeholder="Search by title, path or applet name" autocomplete="off">
${when(search.verdict, html`<input type="hidden" name="verdict" value="${search.verdict ?? ''}">`)}
</form>
</header>
${results(view)}
<footer><dl>${VERDICTS.map((verdict) => html`<div><dt>${badge(verdict)}</dt><dd>${WORDING[verdict].meaning}</dd></div>`)}</dl></footer>
<script src="${assets}gallery.js"></script>
`;
}
