import { menuPort } from './core/menu-port.ts';
import { driftingWords } from './looks/drifting-words.ts';
import { SIMPLE_FADE } from './looks/fades.ts';
import { fadingLook } from './looks/fading-look.ts';

export default menuPort({
  pictures: 0,
  nested: false,
  fontSize: 12,
  build: async (stage) => ({
    look: fadingLook(stage, { fade: SIMPLE_FADE, underPointer: 'shows', scenery: await driftingWords(stage) }),
  }),
});
