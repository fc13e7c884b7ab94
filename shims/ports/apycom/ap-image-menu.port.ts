import { menuPort } from './core/menu-port.ts';
import { imageLook } from './looks/image-look.ts';

export default menuPort({
  pictures: 3,
  nested: false,
  fontSize: 12,
  build: async (stage) => ({ look: await imageLook(stage) }),
});
