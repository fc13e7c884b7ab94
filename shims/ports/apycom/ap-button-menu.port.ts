import { menuPort } from './core/menu-port.ts';
import { buttonLook } from './looks/button-look.ts';

export default menuPort({ pictures: 1, nested: false, fontSize: 12, build: (stage) => ({ look: buttonLook(stage) }) });
