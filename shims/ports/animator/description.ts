import type { AppletContext } from '../../host/api/context.ts';

export const TITLE = 'Animator v1.10';
export const CREDIT = `${TITLE}, after Herb Jellinek's original`;

const MEANINGS = {
  width: 'of the applet',
  height: 'of the applet',
  imagesource: 'folder of the pictures',
  startup: 'picture shown while the frames load',
  backgroundcolor: 'colour behind the frames',
  background: 'picture behind the frames',
  startimage: 'number of the first frame',
  endimage: 'number of the last frame',
  namepattern: "makes a file name of a frame's number",
  images: 'the frames, in playing order',
  href: 'where a click leads',
  target: 'window or frame for that page',
  pause: 'milliseconds that a frame stays',
  pauses: 'the same, frame by frame',
  repeat: 'whether it starts over',
  positions: 'x@y, frame by frame',
  soundsource: 'folder of the sounds',
  soundtrack: 'sound that loops while it plays',
  sounds: 'a sound for each frame',
};

/** The text of the shift-click window. */
export function describeTag(context: AppletContext, problems: readonly string[]): string {
  const parameters = Object.entries(MEANINGS).map(
    ([name, meaning]) => ` ${name} = ${context.getParameter(name) ?? '(not set)'}\t[${meaning}]`,
  );
  return [
    CREDIT,
    '',
    ...(problems.length > 0 ? ['Problems:', ...problems.map((problem) => ` ${problem}`), ''] : []),
    `Document base: ${context.getDocumentBase()}`,
    `Code base: ${context.getCodeBase()}`,
    '',
    'Parameters:',
    ...parameters,
  ].join('\n');
}
