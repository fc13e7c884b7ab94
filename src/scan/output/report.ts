import { readFile } from 'node:fs/promises';
import { html, type Markup } from '../../server/markup.ts';
import type { ScannedApplet, ScanResult } from '../result.ts';
import { REPORT_STYLE } from './report-style.ts';
import { SUGGESTION, suggestedConfiguration } from './suggestion.ts';
import { counted, headline, type Remark, remarksOn, runSummary, tally, verdictCounts } from './wording.ts';

/** How every report begins, which tells an earlier one from somebody's own file. */
export const REPORT_START = '<!doctype html>\n<!-- rebrew scan -->\n';

const SHOWN_REMARKS = 8;
const MEANINGS: Readonly<Record<string, string>> = {
  all: 'Choose a verdict to see only those',
  port: "Runs as Rebrew's own reimplementation",
  bytecode: 'Runs from its original class files',
  missing: 'Its code is not in the archive',
  unsupported: 'Needs what Rebrew cannot do yet',
};

function row(label: string, text: string): Markup {
  return html`<li class="${label}"><b>${label}</b><span>${text}</span></li>`;
}

function folded(summary: string, rows: readonly Markup[]): Markup[] {
  return rows.length > 0 ? [html`<details><summary>${summary}</summary><ul>${rows}</ul></details>`] : [];
}

function filters(result: ScanResult): Markup {
  const counts = verdictCounts(result);
  const bar = counts.flatMap(([verdict, count]) =>
    count > 0 ? html`<span class="${verdict}" style="flex:${String(count)}"></span>` : [],
  );
  const choices = [['all', result.applets.length] as const, ...counts].map(
    ([
      name,
      count,
    ]) => html`<label class="${name}"><input type="radio" name="show" id="${name}"${name === 'all' ? ' checked' : ''}>
<b>${count.toLocaleString('en')}</b>${name}<small>${MEANINGS[name] ?? ''}</small></label>`,
  );
  return html`<div class="bar">${bar}</div><fieldset aria-label="Applets to show">${choices}</fieldset>`;
}

function overviews({ applets, problems }: ScanResult): Markup[] {
  const ranked = (names: readonly string[]): Markup[] =>
    tally(names).map(([name, count]) => row(counted(count, 'applet'), name));
  const lost = ranked(applets.flatMap(({ missing }) => missing));
  const absent = ranked(applets.flatMap(({ absentApi }) => absentApi));
  const unread = problems.map(({ path, cause }) => row('error', `${path}: ${cause}`));
  return [
    ...folded(`${counted(lost.length, 'file')} lost`, lost),
    ...folded(`Java API that is named and that Rebrew lacks: ${absent.length.toLocaleString('en')}`, absent),
    ...folded(`${counted(unread.length, 'place')} not scanned`, unread),
  ];
}

function suggestion(result: ScanResult): Markup[] {
  const suggested = suggestedConfiguration(result);
  return suggested ? [html`<details><summary>${SUGGESTION}</summary><pre>${suggested}</pre></details>`] : [];
}

function opening(result: ScanResult, title: string): Markup {
  return html`<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Applets in ${title}</title>
${REPORT_STYLE}
<header><h1>Applets in ${title}</h1><p>${headline(result)} ${runSummary(result) ?? ''}</p></header>
${result.applets.length > 0 ? filters(result) : ''}
${overviews(result)}
${suggestion(result)}
<main>
`;
}

async function pictureOf({ screenshot, code }: ScannedApplet): Promise<Markup[]> {
  if (!screenshot) return [];
  return [html`<img alt="Screenshot of ${code}" src="data:image/png;base64,${await readFile(screenshot, 'base64')}">`];
}

async function card(applet: ScannedApplet): Promise<Markup> {
  const { code, verdict, state, reason, foundByRunning } = applet;
  const rows = remarksOn(applet).map(({ kind, text }: Remark) => row(kind, text));
  const rest = rows.splice(SHOWN_REMARKS);
  const tags = [
    html`<span class="tag">${verdict}</span>`,
    ...(state ? [html`<span class="tag all ${state}">when run: ${state}</span>`] : []),
    ...(foundByRunning ? [html`<span class="tag all">written by a script</span>`] : []),
  ];
  return html`<article class="${verdict}"><div><h3>${code || '(no CODE)'} ${tags}</h3><p>${reason}</p>
<ul>${rows}</ul>${folded(`${rest.length} more`, rest)}</div>${await pictureOf(applet)}</article>
`;
}

/** One HTML file that needs nothing else, in pieces, so that only one screenshot is in memory at a time. */
export async function* formatReport(result: ScanResult, title: string): AsyncGenerator<string> {
  const { applets } = result;
  yield REPORT_START + opening(result, title).html;
  for (const [index, applet] of applets.entries()) {
    if (applet.page !== applets[index - 1]?.page) yield html`<section><h2>${applet.page}</h2>\n`.html;
    yield (await card(applet)).html;
    if (applet.page !== applets[index + 1]?.page) yield '</section>\n';
  }
  yield "</main><footer>Made by rebrew scan. Paths count from the site's root.</footer>\n";
}
