// Old pages use as their own globals many names that browsers have since taken: `var URL`, `function Map()`,
// `function open()`. The first of our scripts runs before the page's and keeps the originals, and the build wraps every
// script so that it sees those.

const NAMES = [
  'Blob CustomEvent Element Event EventTarget Image JSON Map MessageChannel Node Promise Proxy Reflect Response Set',
  'Symbol Text TextDecoder URL WeakMap XMLHttpRequest addEventListener console fetch getComputedStyle open',
]
  .join(' ')
  .replaceAll(' ', ',');

/** Options for esbuild. Prototype replaces `Array.from` with a function that neither maps nor iterates. */
export const BUILTIN_SHIELD = {
  banner: { js: `(({${NAMES},arrayFrom})=>(()=>{` },
  footer: { js: `})())(globalThis.rebrewBuiltins??={${NAMES},arrayFrom:Array.from});` },
  define: { 'Array.from': 'arrayFrom' },
};
