import { menuPort } from './core/menu-port.ts';
import { XP_COLORS, xpLook } from './looks/xp-look.ts';

export default menuPort({
  pictures: 1,
  nested: false,
  fontSize: 11,
  colors: XP_COLORS,
  build: (stage) => ({ look: xpLook(stage) }),
});
