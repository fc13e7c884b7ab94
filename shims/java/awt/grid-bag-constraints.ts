import type { Serializable } from '../io/serializable.ts';
import type { Cloneable } from '../lang/interfaces.ts';
import { JavaObject } from '../lang/object.ts';
import { Insets } from './insets.ts';

export class GridBagConstraints extends JavaObject implements Cloneable, Serializable {
  static readonly RELATIVE = -1;
  static readonly REMAINDER = 0;
  static readonly NONE = 0;
  static readonly BOTH = 1;
  static readonly HORIZONTAL = 2;
  static readonly VERTICAL = 3;
  static readonly CENTER = 10;
  static readonly NORTH = 11;
  static readonly NORTHEAST = 12;
  static readonly EAST = 13;
  static readonly SOUTHEAST = 14;
  static readonly SOUTH = 15;
  static readonly SOUTHWEST = 16;
  static readonly WEST = 17;
  static readonly NORTHWEST = 18;

  gridx: int = GridBagConstraints.RELATIVE;
  gridy: int = GridBagConstraints.RELATIVE;
  gridwidth: int = 1;
  gridheight: int = 1;
  weightx: double = 0;
  weighty: double = 0;
  anchor: int = GridBagConstraints.CENTER;
  fill: int = GridBagConstraints.NONE;
  insets: Insets = new Insets();
  ipadx: int = 0;
  ipady: int = 0;

  GridBagConstraints(): this {
    return this;
  }

  GridBagConstraints$of(
    gridx: int,
    gridy: int,
    gridwidth: int,
    gridheight: int,
    weightx: double,
    weighty: double,
    anchor: int,
    fill: int,
    insets: Insets,
    ipadx: int,
    ipady: int,
  ): this {
    return Object.assign(this, {
      gridx,
      gridy,
      gridwidth,
      gridheight,
      weightx,
      weighty,
      anchor,
      fill,
      insets,
      ipadx,
      ipady,
    });
  }

  override clone(): JavaObject {
    return Object.assign(this._copy(), { insets: this.insets.clone() });
  }
}
