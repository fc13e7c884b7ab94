import { menuPort } from './core/menu-port.ts';
import { PULSES } from './looks/fades.ts';
import { fadingLook } from './looks/fading-look.ts';

export default menuPort({
  pictures: 0,
  nested: false,
  fontSize: 12,
  build: (stage) => ({
    look: fadingLook(stage, { fade: stage.parameters.choice('fadeType', PULSES), underPointer: 'beats' }),
  }),
});
