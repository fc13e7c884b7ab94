import type { Blocking } from '../../jvm/values.ts';
import type { Image } from '../awt/image.ts';
import { Panel } from '../awt/panel.ts';
import type { ObjectArray } from '../lang/arrays.ts';
import type { JavaString } from '../lang/string.ts';
import { MalformedURLException } from '../net/exceptions.ts';
import { JavaURL } from '../net/url.ts';
import { audioClipAt } from '../rebrew/applet/audio-clips.ts';
import type { AppletContext, AppletStub, AudioClip } from './interfaces.ts';

function relativeTo(base: JavaURL | null, name: string | null): JavaURL | null {
  try {
    return name === null ? null : new JavaURL().URL$relative(base, name);
  } catch (error) {
    if (error instanceof MalformedURLException) return null;
    throw error;
  }
}

/** Until it has its stub, as in its constructor, all that needs the page is a NullPointerException, as in Java. */
export class Applet extends Panel {
  private stub: AppletStub | null = null;

  private get host(): AppletStub {
    return this.stub as AppletStub;
  }

  setStub(stub: AppletStub | null): void {
    this.stub = stub;
  }

  isActive(): boolean {
    return this.stub?.isActive() ?? false;
  }

  getDocumentBase(): JavaURL {
    return this.host.getDocumentBase();
  }

  getCodeBase(): JavaURL {
    return this.host.getCodeBase();
  }

  getParameter(name: string): string | null {
    return this.host.getParameter(name);
  }

  getAppletContext(): AppletContext {
    return this.host.getAppletContext();
  }

  showStatus(text: string | null): void {
    this.getAppletContext().showStatus(text);
  }

  getImage(url: JavaURL | null): Image | null {
    return this.getAppletContext().getImage(url);
  }

  getImage$named(base: JavaURL | null, name: string | null): Image | null {
    const url = relativeTo(base, name);
    return url && this.getImage(url);
  }

  static newAudioClip(url: JavaURL | null): AudioClip | null {
    return url && audioClipAt(url);
  }

  getAudioClip(url: JavaURL | null): AudioClip | null {
    return this.getAppletContext().getAudioClip(url);
  }

  getAudioClip$named(base: JavaURL | null, name: string | null): AudioClip | null {
    const url = relativeTo(base, name);
    return url && this.getAudioClip(url);
  }

  play(url: JavaURL | null): void {
    this.getAudioClip(url)?.play();
  }

  play$named(base: JavaURL | null, name: string | null): void {
    this.getAudioClip$named(base, name)?.play();
  }

  getAppletInfo(): string | null {
    return null;
  }

  getParameterInfo(): ObjectArray<ObjectArray<JavaString>> | null {
    return null;
  }

  *init(): Blocking {}

  *start(): Blocking {}

  *stop(): Blocking {}

  *destroy(): Blocking {}
}
