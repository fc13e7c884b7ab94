import { menuPort } from './core/menu-port.ts';
import { CHOICE_COLORS, choiceBox } from './looks/choice-box.ts';

export default menuPort({ pictures: 1, nested: false, fontSize: 12, colors: CHOICE_COLORS, build: choiceBox });
