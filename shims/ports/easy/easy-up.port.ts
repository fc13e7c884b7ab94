import { EASY_UP_SOURCES } from '../../embedding/port-defaults.ts';
import { easyLinksPort } from './easy-links.ts';

export default easyLinksPort({ upward: true, defaultSources: EASY_UP_SOURCES });
