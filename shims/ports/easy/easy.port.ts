import { easyLinksPort } from './easy-links.ts';

export default easyLinksPort({ upward: false, defaultSources: ['easy.dat', 'JMt.dat'] });
