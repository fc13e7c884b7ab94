// Does in an exported page what the server would: finds files in any letter case, from the root, or on the old host.
import { ExportedFiles } from '../elsewhere/exported-files.ts';
import { fetchFile, fetchFileNow } from '../host/files/fetch-file.ts';
import { runTask } from '../host/task.ts';
import { divertDepartures } from '../museum/departures.ts';

const script = document.currentScript as HTMLScriptElement;
const files = new ExportedFiles(JSON.parse(script.dataset.rebrew ?? ''));
script.remove();

const locate = (url: URL): Promise<URL> => runTask(files.locating(url)).result;

function locateNow(url: URL): URL {
  const task = files.locating(url);
  let next = task.next();
  while (!next.done) next = task.next(next.value.now());
  return next.value;
}

window.rebrewEnvironment = {
  fetch: async (url, method) => fetchFile(await locate(url), method),
  fetchNow: (url, method) => fetchFileNow(locateNow(url), method),
  ...window.rebrewEnvironment,
};

divertDepartures(({ url }) => {
  const found = locateNow(url);
  return found.href === url.href ? undefined : { url: found };
});

async function mendPicture({ target }: Event): Promise<void> {
  if (!(target instanceof HTMLImageElement) || !URL.canParse(target.src)) return;
  const asked = target.src;
  const { href } = await locate(new URL(asked));
  if (href !== asked && target.src === asked) target.src = href;
}

addEventListener('error', mendPicture, true);
