// Keeps the gallery up with the visitor's typing, and with the server's reading of the archive.

const TYPING_PAUSE_MS = 120;
const READING_PAUSE_MS = 1000;

function show(next: Document): void {
  const [results, shown] = [next, document].map((page) => page.querySelector('main'));
  const [summary, told] = [next, document].map((page) => page.querySelector('#summary'));
  if (told && summary && told.textContent !== summary.textContent) told.textContent = summary.textContent;
  if (!results || !shown || results.isEqualNode(shown)) return;
  const focused = shown.querySelector(':focus')?.getAttribute('href');
  shown.replaceWith(results);
  [...results.querySelectorAll('a')].find((link) => link.getAttribute('href') === focused)?.focus();
}

function follow(form: HTMLFormElement): void {
  let latest = new AbortController();
  const refresh = async (signal: AbortSignal): Promise<void> => {
    const response = await fetch(location.href, { signal });
    show(new DOMParser().parseFromString(await response.text(), 'text/html'));
    refreshWhileReading();
  };
  const refreshAfter = (milliseconds: number): void => {
    latest.abort();
    latest = new AbortController();
    const { signal } = latest;
    // A server that gives no answer may be restarting.
    setTimeout(() => refresh(signal).catch(() => signal.aborted || refreshAfter(READING_PAUSE_MS)), milliseconds);
  };
  const refreshWhileReading = (): void => {
    if (document.querySelector('main[aria-busy=true]')) refreshAfter(READING_PAUSE_MS);
  };
  form.addEventListener('input', () => {
    const fields = [...form.querySelectorAll('input')].map(({ name, value }) => [name, value]);
    history.replaceState(null, '', `?${new URLSearchParams(fields)}`);
    refreshAfter(TYPING_PAUSE_MS);
  });
  refreshWhileReading();
}

for (const form of document.forms) follow(form);
