import { Container } from './container.ts';
import { FlowLayout } from './flow-layout.ts';
import type { LayoutManager } from './layout-manager.ts';

export class Panel extends Container {
  Panel(layout: LayoutManager | null = new FlowLayout()): this {
    this.setLayout(layout);
    return this;
  }

  override get _isHeavy(): boolean {
    return true;
  }

  override get _namePrefix(): string {
    return 'panel';
  }
}
