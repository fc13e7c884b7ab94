// Applets ask for a peer only to learn whether there is one, or whether it is lightweight.
import type { JavaObject } from '../../lang/object.ts';

export interface ComponentPeer extends JavaObject {}
export interface LightweightPeer extends ComponentPeer {}
