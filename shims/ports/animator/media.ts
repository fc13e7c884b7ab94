import { addressInFolder, folderName } from '../../embedding/animator-frames.ts';
import type { Picture, Point } from '../../graphics/types.ts';
import type { AppletContext, AudioClip } from '../../host/api/context.ts';
import type { Step } from './sequence.ts';

/** The most pixels of all frames together: 256 MB. */
export const PIXEL_LIMIT = 2 ** 26;
const PICTURES_AT_ONCE = 16;

export interface Frame {
  readonly picture: Picture;
  readonly sound: AudioClip | undefined;
  readonly position: Point;
  readonly pause: number;
}

/** Finds the pictures and sounds. Their folders count from the page, whatever the code base. */
export class Media {
  /** A sentence for each file that could not be had. */
  readonly losses: string[] = [];
  readonly #context: AppletContext;
  readonly #pictureFolder: URL;
  readonly #soundFolder: URL;
  readonly #sounds = new Map<string, AudioClip | undefined>();

  constructor(context: AppletContext) {
    this.#context = context;
    this.#pictureFolder = this.#folder('imagesource') ?? context.getDocumentBase();
    this.#soundFolder = this.#folder('soundsource') ?? this.#pictureFolder;
  }

  async picture(name: string | undefined): Promise<Picture | undefined> {
    const url = this.#resolve(name, this.#pictureFolder);
    const picture = url && (await this.#context.getImage(url));
    if (url && !picture) this.losses.push(`The picture ${url.href} could not be loaded.`);
    return picture;
  }

  sound(name: string | undefined): AudioClip | undefined {
    const url = this.#resolve(name, this.#soundFolder);
    if (url && !this.#sounds.has(url.href)) this.#sounds.set(url.href, this.#context.getAudioClip(url));
    return url && this.#sounds.get(url.href);
  }

  /** The steps whose pictures could be had; undefined if they are past PIXEL_LIMIT. */
  async frames(steps: readonly Step[]): Promise<Frame[] | undefined> {
    const names = [...new Set(steps.map((step) => step.picture))];
    const pictures = new Map<string, Picture | undefined>();
    let pixels = 0;
    const load = async (name: string): Promise<void> => {
      const picture = await this.picture(name);
      pictures.set(name, picture);
      if (picture) pixels += picture.pixels.length * picture.frames.length;
    };
    while (names.length > 0) {
      await Promise.all(names.splice(0, PICTURES_AT_ONCE).map(load));
      if (pixels > PIXEL_LIMIT) return undefined;
    }
    return steps.flatMap((step) => {
      const picture = pictures.get(step.picture);
      return picture ? { ...step, picture, sound: this.sound(step.sound) } : [];
    });
  }

  #folder(parameter: string): URL | undefined {
    return this.#resolve(
      folderName(this.#context.getParameter(parameter)?.trim() ?? ''),
      this.#context.getDocumentBase(),
    );
  }

  #resolve(name: string | undefined, base: URL): URL | undefined {
    if (!name?.trim()) return undefined;
    const url = addressInFolder(name, base);
    if (!url) this.#context.report('BAD_PARAMETER', `Animator cannot make an address of "${name}".`);
    return url;
  }
}
