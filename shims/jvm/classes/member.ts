import { Access } from '../class-file/access.ts';
import { memberName } from '../class-file/descriptor.ts';
import type { JavaClass } from './java-class.ts';

export abstract class Member {
  constructor(
    readonly owner: JavaClass,
    readonly name: string,
    readonly descriptor: string,
    readonly access: number,
  ) {}

  is(access: Access): boolean {
    return (this.access & access) !== 0;
  }

  get isStatic(): boolean {
    return this.is(Access.Static);
  }

  toString(): string {
    return memberName(this.owner.name, this.name, this.descriptor);
  }
}
