import type { AudioClip as HostClip } from '../../../host/api/context.ts';
import type { AudioClip } from '../../applet/interfaces.ts';
import { JavaObject } from '../../lang/object.ts';
import type { JavaURL } from '../../net/url.ts';
import { currentSandbox } from '../sandbox.ts';

export class AppletAudioClip extends JavaObject implements AudioClip {
  constructor(private readonly clip: HostClip) {
    super();
  }

  play(): void {
    this.clip.play();
  }

  loop(): void {
    this.clip.loop();
  }

  stop(): void {
    this.clip.stop();
  }
}

function createCache(): Map<string, AudioClip> {
  return new Map();
}

/** One clip for each address, as in the browsers: games call `play(url)` at every shot. */
export function audioClipAt({ _address: url }: JavaURL): AudioClip | null {
  if (!url) return null;
  const sandbox = currentSandbox();
  const clips = sandbox.local(createCache);
  if (!clips.has(url.href)) {
    const packed = sandbox.classPath.packed(url);
    clips.set(
      url.href,
      new AppletAudioClip(sandbox.context.getAudioClip(url, packed?.found ? packed.bytes : undefined)),
    );
  }
  return clips.get(url.href) ?? null;
}
