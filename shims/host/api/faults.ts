import type { AppletState } from '../../embedding/applet-state.ts';

export interface Fault {
  /** The state of an applet that this fault ends. */
  readonly state: Extract<AppletState, 'missing' | 'unsupported' | 'failed'>;
  /** Heads the notice. */
  readonly cause: string;
  readonly remedy: string;
}

/** The codes of `rebrew:error`. */
export const FAULTS = {
  RESOURCE_MISSING: {
    state: 'missing',
    cause: 'A file is not in the archive',
    remedy: 'Add the file from another copy of the site.',
  },
  RESOURCE_DAMAGED: {
    state: 'failed',
    cause: 'A file in the archive is damaged',
    remedy: 'Replace the file with one from another copy of the site.',
  },
  CLASS_MISSING: {
    state: 'missing',
    cause: "The applet's code is not in the archive",
    remedy: 'Add its class files from another copy of the site.',
  },
  CLASS_DAMAGED: {
    state: 'failed',
    cause: "The applet's code is damaged",
    remedy: 'Replace the file with one from another copy of the site.',
  },
  BAD_PARAMETER: {
    state: 'failed',
    cause: "The applet's tag has a mistake",
    remedy: 'Check the parameter in the page.',
  },
  BAD_DATA: {
    state: 'failed',
    cause: "The applet's data has a mistake",
    remedy: 'Check the line that is named.',
  },
  LIMIT_EXCEEDED: {
    state: 'failed',
    cause: "The applet's data is past a limit",
    remedy: 'Check that the file is the right one.',
  },
  UNSUPPORTED: {
    state: 'unsupported',
    cause: 'Rebrew cannot do this yet',
    remedy: 'Nothing is wrong with the archive. A later Rebrew may run it.',
  },
  SANDBOX: {
    state: 'unsupported',
    cause: 'The applet asked for something that applets may not do',
    remedy: 'It needs files, programs or servers outside the archive.',
  },
  SCRIPT_FAILED: {
    state: 'failed',
    cause: "The page's script failed",
    remedy: 'It may have been written for a browser of the time.',
  },
  JAVA_EXCEPTION: {
    state: 'failed',
    cause: 'The applet stopped with an exception',
    remedy: "The browser's console has the stack trace.",
  },
  INTERNAL: {
    state: 'failed',
    cause: 'Rebrew failed',
    remedy: "Reload the page. If it happens again, report it with what the browser's console says.",
  },
} as const satisfies Record<string, Fault>;

export type FaultCode = keyof typeof FAULTS;
