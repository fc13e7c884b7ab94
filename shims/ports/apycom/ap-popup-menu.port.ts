import { menuPort } from './core/menu-port.ts';
import { systemSubmenus } from './core/submenus.ts';
import { buttonLook } from './looks/button-look.ts';

export default menuPort({
  pictures: 1,
  nested: true,
  fontSize: 12,
  build: async (stage) => ({ look: buttonLook(stage), submenus: await systemSubmenus(stage) }),
});
