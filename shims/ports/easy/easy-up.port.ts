import { easyLinksPort } from './easy-links.ts';

export default easyLinksPort({ upward: true, defaultSources: ['easyUP.dat', 'JMtUP.dat'] });
