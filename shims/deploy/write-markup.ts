/** Whether the parser is waiting for the running script, which is when `document.write` adds to the page. */
function isParserWaiting(): boolean {
  const script = document.currentScript;
  return document.readyState === 'loading' && script instanceof HTMLScriptElement && !(script.src && script.async);
}

/** Pages that deployed an applet late put a function of their own in `document.write`, to catch the tag. */
function isWriteCaught(writeAtStart: Document['write']): boolean {
  return document.write !== writeAtStart;
}

/** Gives a function that writes markup at the calling script or, once that would wipe the page, at the page's end. */
export function markupWriter(): (markup: string) => void {
  const writeAtStart = document.write;
  return (markup) => {
    if (isParserWaiting() || isWriteCaught(writeAtStart)) document.write(markup);
    else (document.body ?? document.documentElement).insertAdjacentHTML('beforeend', markup);
  };
}
