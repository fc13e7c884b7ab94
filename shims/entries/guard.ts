// Keeps a page's visitors off the live web. A Content Security Policy stops all else, but has no say in navigation.
import { LOCAL_SCHEME } from '../embedding/museum-settings.ts';
import { divertDepartures } from '../museum/departures.ts';
import { outsidePage } from '../museum/outside.ts';

document.currentScript?.remove();
divertDepartures(({ url }) =>
  url.origin === location.origin || LOCAL_SCHEME.test(url.protocol) ? undefined : { url: outsidePage(url) },
);
