import { installHost } from '../host/install.ts';

installHost(document.currentScript as HTMLScriptElement);
