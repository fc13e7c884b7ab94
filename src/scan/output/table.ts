import { printable } from '../../server/request-log.ts';
import type { ScannedApplet, ScanResult } from '../result.ts';
import { SUGGESTION, suggestedConfiguration } from './suggestion.ts';
import { counted, headline, remarksOn, runSummary, tally, verdictCounts } from './wording.ts';

const MAX_REMARKS_OF_A_KIND = 5;
/** A longer cell pushes the rest of its row on, rather than widening every row. */
const WIDEST_COLUMN = 32;
const GAP = '  ';

function remarkLines(applet: ScannedApplet): string[] {
  const remarks = remarksOn(applet);
  const kinds = [...new Set(remarks.map(({ kind }) => kind))];
  return kinds.flatMap((kind) => {
    const texts = remarks.filter((remark) => remark.kind === kind).map(({ text }) => text);
    const rest = texts.splice(MAX_REMARKS_OF_A_KIND);
    return [...texts, ...(rest.length > 0 ? [`and ${rest.length} more`] : [])].map((text) => `${kind}: ${text}`);
  });
}

function rowLines(applets: readonly ScannedApplet[]): string[] {
  const wasRun = applets.some(({ state }) => state);
  const headings = ['VERDICT', ...(wasRun ? ['STATE'] : []), 'CODE', 'PAGE'];
  const rows = applets.map(({ verdict, state, code, page }) => [
    verdict,
    ...(state ? [state] : []),
    printable(code) || '(none)',
    page,
  ]);
  const widths = headings.map((heading, column) =>
    rows.reduce((width, row) => Math.max(width, Math.min(row[column]?.length ?? 0, WIDEST_COLUMN)), heading.length),
  );
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join(GAP)
      .trimEnd();
  const indent = ' '.repeat(widths[0] ?? 0) + GAP;
  const linesOf = (applet: ScannedApplet, index: number): string[] => {
    const reason = applet.verdict === 'missing' || applet.verdict === 'unsupported' ? [applet.reason] : [];
    return [line(rows[index] ?? []), ...[...reason, ...remarkLines(applet)].map((text) => indent + text)];
  };
  return [line(headings), ...applets.flatMap(linesOf), ''];
}

function summaryLines(result: ScanResult): string[] {
  if (result.applets.length === 0) return [headline(result)];
  const verdicts = verdictCounts(result).map(([verdict, count]) => `${count} ${verdict}`);
  const lost = tally(result.applets.flatMap(({ missing }) => missing)).length;
  return [
    `${headline(result)} Verdicts: ${verdicts.join(', ')}. ${counted(lost, 'file')} lost.`,
    runSummary(result) ?? [],
  ].flat();
}

/** The result for a terminal: a row for each applet with what is wrong beneath it, then the totals. */
export function formatTable(result: ScanResult): string {
  const { applets, problems } = result;
  const suggested = suggestedConfiguration(result);
  const lines = [
    ...(applets.length > 0 ? rowLines(applets) : []),
    ...problems.map(({ path, cause }) => `Not scanned: ${path}: ${cause}`),
    ...(suggested ? [SUGGESTION, ...suggested.split('\n'), ''] : []),
    ...summaryLines(result),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
