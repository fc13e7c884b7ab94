import type { Size } from '../../../graphics/types.ts';
import type { ComponentPeer, LightweightPeer } from '../../awt/peer/peers.ts';
import { JavaObject } from '../../lang/object.ts';
import type { Pane } from './pane.ts';
import type { Stage } from './stage.ts';

/** A component's tie to the window that it is in. */
export abstract class Peer extends JavaObject implements ComponentPeer {
  constructor(
    readonly _stage: Stage,
    readonly _pane: Pane | undefined = undefined,
  ) {
    super();
  }

  /** Undefined where that is whatever size the component has. */
  _preferredSize(): Size | undefined {
    return this._pane?.face?.preferredSize();
  }
}

export class HeavyPeer extends Peer {}

export class LightPeer extends Peer implements LightweightPeer {
  override _preferredSize(): Size {
    return { width: 1, height: 1 };
  }
}
