import { finished } from '../../jvm/threads/blocking.ts';
import type { Blocking } from '../../jvm/values.ts';
import { Component } from './component.ts';
import type { Graphics } from './graphics.ts';

export class Canvas extends Component {
  override get _isHeavy(): boolean {
    return true;
  }

  override get _namePrefix(): string {
    return 'canvas';
  }

  override paint(graphics: Graphics | null): Blocking {
    if (graphics) this._clear(graphics);
    return finished();
  }
}
