import { installInReplay } from '../elsewhere/replay.ts';

installInReplay(document.currentScript as HTMLScriptElement);
