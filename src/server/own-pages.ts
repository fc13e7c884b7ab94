// The pages that are Rebrew's own rather than the archive's.
import { STATUS_CODES } from 'node:http';
import type { RebrewError } from '../errors.ts';
import { type Address, fileNameOf } from '../sources/address.ts';
import { isPageType, typeByName } from '../sources/media-types.ts';
import { nameFromSegment, nameToText } from '../sources/names.ts';
import type { Link, Listing, Missing } from '../sources/source.ts';
import { type Outcome, STATUS, type Visit } from './exchange.ts';
import { html, type Markup } from './markup.ts';

const NOT_IN_ARCHIVE = 'Not in this archive';

/** These pages often land in a narrow frame, so everything wraps and scales down. */
const STYLE = html`<style>
:root { color-scheme: light dark; }
body { max-width: 44rem; margin: min(8vh, 3rem) auto; padding: 0 min(4vw, 1.5rem); overflow-wrap: anywhere;
  font: clamp(12px, 5vw, 16px)/1.5 system-ui, sans-serif; background: Canvas; }
h1 { font-size: 1.4em; line-height: 1.2; }
ul { padding: 0; list-style: none; }
li a { display: block; padding: 0.3em 0; border-bottom: 1px solid #8883; }
img { max-width: 100%; }
iframe { width: 100%; height: 60vh; border: 1px solid #8886; }
footer { margin-top: 2em; font-size: 0.85em; opacity: 0.7; }
</style>`;

export function pageOutcome(status: number, page: Markup): Outcome {
  const fields = {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': "script-src 'self'",
    'cache-control': 'no-cache',
  };
  return { status, fields, body: Buffer.from(page.html), isOwnPage: true };
}

function ownPage(status: number, title: string, content: Markup): Outcome {
  const page = html`<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
${STYLE}
<h1>${title}</h1>
${content}
<footer>This page comes from Rebrew, not from the archived site.</footer>
`;
  return pageOutcome(status, page);
}

function linkList(links: readonly Link[]): Markup {
  return html`<ul>\n${links.map(({ label, path }) => html`<li><a href="${path}">${label}</a></li>`)}\n</ul>`;
}

function readable({ path }: Address): string {
  return nameToText(nameFromSegment(path));
}

export function listingPage(address: Address, { entries }: Listing): Outcome {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const isFile = ({ path }: Link): number => Number(!path.endsWith('/'));
  const sorted = entries.toSorted((a, b) => isFile(a) - isFile(b) || compare(a.label, b.label));
  const up = address.names.length > 0 ? [{ label: 'Parent folder', path: '../' }] : [];
  const remark = entries.length === 0 ? [html`<p>This folder is empty.</p>`] : [];
  return ownPage(STATUS.ok, `Index of ${readable(address)}`, html`${linkList([...up, ...sorted])}${remark}`);
}

/** Applets probe for many files that were never there, so only what a person may read gets a page and a search. */
export async function missingPage(visit: Visit, missing: Missing): Promise<Outcome> {
  const type = typeByName(fileNameOf(visit.address));
  if (type !== undefined && !isPageType(type) && !visit.field('accept')?.includes('text/html')) {
    const fields = { 'content-type': 'text/plain', 'cache-control': 'no-cache' };
    return { status: STATUS.notFound, fields, body: Buffer.from(`${NOT_IN_ARCHIVE}\n`) };
  }
  const links = [...((await missing.suggest?.()) ?? []), { label: 'The start page', path: '/' }];
  const content = html`<p><code>${readable(visit.address)}</code> was not saved with this site, or never existed.</p>
<p>The archive does have:</p>
${linkList(links)}`;
  return ownPage(STATUS.notFound, NOT_IN_ARCHIVE, content);
}

export function errorPage({ status, message }: RebrewError): Outcome {
  const title = status === STATUS.notFound ? NOT_IN_ARCHIVE : (STATUS_CODES[status] ?? 'Error');
  const content = html`<p>${message}</p>\n${linkList([{ label: 'The start page', path: '/' }])}`;
  return { ...ownPage(status, title, content), note: message };
}

/** Stands in for an address on the live web, which it names and does not link to. */
export function outsidePage(address: string): Outcome {
  const content = html`<p>This link leads to <code>${address}</code>, which is not in this archive.</p>
${linkList([{ label: 'The start page', path: '/' }])}`;
  return ownPage(STATUS.notFound, NOT_IN_ARCHIVE, content);
}

function viewerOf(type: string, path: string): Markup {
  if (type.startsWith('image/')) return html`<img src="${path}" alt="">`;
  if (/^(?:audio|video)\//.test(type)) return html`<video src="${path}" controls controlslist="nodownload"></video>`;
  if (/^text\/(?:plain|css|javascript)$/.test(type)) return html`<iframe src="${path}" title="The text"></iframe>`;
  return html`<p>This file (${type}) is in the archive, but cannot be shown here.</p>`;
}

/** Shows a file that is no page. */
export function viewerPage(address: Address, type: string): Outcome {
  // A path that starts with two slashes would name a host.
  const path = address.path.replace(/^[/\\]+/, '/') + address.query;
  return ownPage(STATUS.ok, readable(address), viewerOf(type, path));
}
