import { EASY_SOURCES } from '../../embedding/port-defaults.ts';
import { easyLinksPort } from './easy-links.ts';

export default easyLinksPort({ upward: false, defaultSources: EASY_SOURCES });
