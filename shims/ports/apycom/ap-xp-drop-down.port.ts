import { menuPort } from './core/menu-port.ts';
import { systemSubmenus } from './core/submenus.ts';
import { XP_COLORS, xpLook } from './looks/xp-look.ts';

export default menuPort({
  pictures: 1,
  nested: true,
  fontSize: 11,
  colors: XP_COLORS,
  build: async (stage) => ({ look: xpLook(stage), submenus: await systemSubmenus(stage) }),
});
