import { html, type Markup } from '../markup.ts';

/** Each card has the striped title bar of a window of the period. */
export const GALLERY_STYLE: Markup = html`<style>
:root { color-scheme: light dark; --side: max(1.25rem, 50% - 38rem);
  --paper: light-dark(#f6f0e6, #1b1613); --card: light-dark(#fffdf9, #27201b); --line: light-dark(#dfd2bf, #43372e);
  --ink: light-dark(#2b1d14, #f1e7da); --soft: light-dark(#6f5d4e, #b7a594); --accent: light-dark(#9a4a17, #f0a868); }
* { box-sizing: border-box; }
body { margin: 0; background: var(--paper); color: var(--ink); font: 16px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
:focus-visible { outline: 3px solid #e08a3c; outline-offset: 2px; }
header { padding: 1.5rem var(--side) 2rem; background: linear-gradient(120deg, #2b1d14, #55301a); color: #fbf3e6; }
.brand { display: flex; justify-content: space-between; margin: 0; color: #f0b67f; font-weight: 700; letter-spacing: 0.04em; }
.brand a { color: inherit; font-weight: 400; letter-spacing: 0; }
h1 { margin: 1.25rem 0 0.25rem; font: 400 clamp(1.7rem, 5vw, 2.75rem)/1.15 Georgia, 'Times New Roman', serif; }
#summary { margin: 0 0 1.25rem; color: #e3cdb4; }
input { width: min(100%, 34rem); padding: 0.7rem 1.1rem; border: 0; border-radius: 2rem; background: #fffdf9; color: #2b1d14; font: inherit; color-scheme: light; }
main { min-height: 45vh; padding: 1.5rem var(--side) 2rem; }
.pills { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }
.pills a { padding: 0.4rem 1rem; border: 1px solid var(--line); border-radius: 2rem; background: var(--card); color: inherit; text-decoration: none; }
.pills b { margin-left: 0.2rem; font-weight: 400; opacity: 0.75; }
.pills a:hover { border-color: var(--accent); }
.pills [aria-current=true] { border-color: var(--ink); background: var(--ink); color: var(--paper); }
.pager { justify-content: center; gap: 1rem; }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 18rem), 1fr)); gap: 1.1rem; margin: 1.5rem 0; }
article { position: relative; padding: 2.2rem 1rem 0.6rem; border: 1px solid var(--line); border-radius: 6px; box-shadow: 0 1px 2px #0001;
  background: repeating-linear-gradient(var(--line) 0 1px, transparent 1px 3px) 50% 12px / calc(100% - 2rem) 10px no-repeat var(--card); }
article:hover, article:focus-within { border-color: var(--accent); box-shadow: 0 4px 14px #0002; }
h2 { display: -webkit-box; margin: 0; overflow: hidden; font: 600 1.15rem/1.3 Georgia, 'Times New Roman', serif; -webkit-box-orient: vertical; -webkit-line-clamp: 3; }
h2 a { color: var(--accent); text-decoration: none; outline-offset: -2px; }
h2 a::after { content: ''; position: absolute; inset: 0; }
.path { margin: 0.15rem 0 0.7rem; color: var(--soft); font-size: 0.85rem; }
ul { margin: 0; padding: 0; list-style: none; }
li { display: grid; grid-template-columns: 1fr auto; align-items: baseline; gap: 0.1rem 0.6rem; padding: 0.45rem 0; border-top: 1px solid var(--line); }
code { font: 0.85rem ui-monospace, Menlo, Consolas, monospace; }
small { grid-column: 1 / -1; }
small, .times, dd, .nothing { color: var(--soft); font-size: 0.85rem; }
.nothing { padding: 3rem 0; font-size: 1.1rem; text-align: center; }
.badge { padding: 0.1rem 0.6rem; border-radius: 1rem; background: color-mix(in srgb, currentColor 13%, transparent); font-size: 0.78rem; font-weight: 600; white-space: nowrap; }
.port { color: light-dark(#1d6434, #86d9a0); }
.bytecode { color: light-dark(#1c549c, #93c0fa); }
.missing { color: light-dark(#a3271f, #fa9e96); }
.unsupported { color: light-dark(#795400, #ecc668); }
footer { padding: 1rem var(--side) 3rem; border-top: 1px solid var(--line); }
dl { display: grid; grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr)); gap: 1.1rem; }
dd { margin: 0.3rem 0 0; }
</style>`;
