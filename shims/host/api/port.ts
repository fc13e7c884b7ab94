import type { AppletContext, DataFile } from './context.ts';

/** A reimplementation of an applet. The bytecode engine is one too, for every applet. */
export interface Port {
  /** Has the host load its windows ahead. Otherwise the first `openWindow` blocks, which a page's policy may forbid. */
  readonly opensWindows?: boolean;
  /** Has the host load curves and polygons ahead. Otherwise the first that is drawn blocks in the same way. */
  readonly drawsShapes?: boolean;
  /**
   * The file that the applet is made from, if any; of several addresses, the first that exists. The host reads it
   * before `create`, and blocks to do so if a page script calls the applet sooner.
   */
  dataFile?(context: AppletContext): URL | readonly URL[] | undefined;
  /** `data` is undefined where there is no data file, or where it is lost, which the host has then reported. */
  create(context: AppletContext, data: DataFile | undefined): Applet;
}

/** Java's life cycle: init once, start and stop in turns, destroy once. An exception from the first two fails it. */
export interface Applet {
  /** The applet is `loading` until this settles, so that `running` means painted. */
  init?(): void | Promise<void>;
  start?(): void | Promise<void>;
  stop?(): void;
  destroy?(): void;
  /** What page scripts may call on the element, from the moment `create` returns. */
  readonly methods?: Readonly<Record<string, (...args: unknown[]) => unknown>>;
  /** In place of `methods`, for an applet whose members are known only by asking. */
  readonly members?: ScriptMembers;
}

export interface ScriptMembers {
  has(name: string): boolean;
  get(name: string): unknown;
  set(name: string, value: unknown): void;
}

/** Another applet on the page, or in a frame of the same site. */
export interface AppletHandle {
  readonly context: AppletContext;
  /** Undefined where it cannot run. */
  readonly applet: Applet | undefined;
}
