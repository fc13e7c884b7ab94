import { html, type Markup } from '../../server/markup.ts';

/** The filter works by radio buttons and `:has`, so the report needs no script. */
export const REPORT_STYLE: Markup = html`<style>
:root { color-scheme: light dark; --paper: #f6f3ed; --card: #fff; --ink: #26211b; --faint: #6b6257; --line: #ddd6c9;
  --all: #6b6257; --port: #1c7a4a; --bytecode: #2160ae; --missing: #b23424; --unsupported: #8a5c00; }
@media (prefers-color-scheme: dark) {
  :root { --paper: #1a1816; --card: #25221f; --ink: #ece6dc; --faint: #aaa093; --line: #3d3832;
    --all: #aaa093; --port: #62c892; --bytecode: #80b3f2; --missing: #f38f80; --unsupported: #e3b652; }
}
* { box-sizing: border-box; }
body { max-width: 68rem; margin: 0 auto; padding: 2.5rem 1.25rem; background: var(--paper); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font: 600 2.1rem/1.15 Georgia, serif; }
h2 { margin: 1.75rem 0 0.5rem; font: 600 0.9rem ui-monospace, monospace; }
h3 { margin: 0; font-size: 1.05rem; }
p { margin: 0.35rem 0; }
header p, footer, small { color: var(--faint); }
footer { margin-top: 3rem; font-size: 0.85rem; }
.all { --tone: var(--all); } .port, .running { --tone: var(--port); } .bytecode { --tone: var(--bytecode); }
.missing, .lost, .damaged, .error, .failed, .hung, .crashed { --tone: var(--missing); }
.unsupported, .caution { --tone: var(--unsupported); }
.bar { display: flex; gap: 2px; height: 10px; margin: 1.5rem 0 1rem; border-radius: 5px; overflow: hidden; }
.bar span { background: var(--tone); }
fieldset { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); gap: 0.6rem;
  margin: 0 0 1rem; padding: 0; border: 0; }
label, article, body > details { background: var(--card); border: 1px solid var(--line); border-radius: 8px; }
label { padding: 0.7rem 0.9rem; cursor: pointer; }
label input { position: absolute; opacity: 0; }
label b { display: block; color: var(--tone); font: 600 1.9rem/1.1 Georgia, serif; }
label small { display: block; line-height: 1.3; }
label:has(:checked) { border-color: var(--tone); box-shadow: 0 0 0 1px var(--tone); }
label:has(:focus-visible) { outline: 2px solid var(--ink); outline-offset: 2px; }
body > details { margin: 0.5rem 0; padding: 0.6rem 0.9rem; }
summary { cursor: pointer; }
article { display: flex; flex-wrap: wrap; gap: 1rem; margin: 0.5rem 0; padding: 0.85rem 1rem;
  border-left: 4px solid var(--tone); }
article > div { flex: 1 1 20rem; min-width: 0; }
article > img { align-self: start; max-width: min(100%, 24rem); max-height: 20rem; outline: 1px solid var(--line); }
.tag { margin-left: 0.4rem; padding: 0.05rem 0.55rem; border: 1px solid; border-radius: 1rem; color: var(--tone);
  font-size: 0.75rem; vertical-align: 0.1em; white-space: nowrap; }
ul { margin: 0.4rem 0 0; padding: 0; list-style: none; font-size: 0.875rem; }
li { display: grid; grid-template-columns: 5.5rem 1fr; padding: 0.15rem 0; border-top: 1px solid var(--line); }
li b { color: var(--tone, var(--faint)); font-weight: 600; }
article summary { color: var(--faint); font-size: 0.875rem; }
body:has(#port:checked) :is(article:not(.port), section:not(:has(article.port))),
body:has(#bytecode:checked) :is(article:not(.bytecode), section:not(:has(article.bytecode))),
body:has(#missing:checked) :is(article:not(.missing), section:not(:has(article.missing))),
body:has(#unsupported:checked) :is(article:not(.unsupported), section:not(:has(article.unsupported))) { display: none; }
@media print { article { break-inside: avoid; } }
</style>`;
