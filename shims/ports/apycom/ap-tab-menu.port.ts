import { menuPort } from './core/menu-port.ts';
import { tabLook } from './looks/tab-look.ts';

export default menuPort({
  pictures: 1,
  nested: false,
  fontSize: 11,
  build: (stage) => ({ look: tabLook(stage), tabs: true }),
});
