// The ways to extend java.net. An applet may write these, but the sandbox lets it install none.
import type { Blocking } from '../../jvm/values.ts';
import { JavaObject } from '../lang/object.ts';
import type { JavaURL } from './url.ts';
import type { URLConnection } from './url-connection.ts';

export abstract class ContentHandler extends JavaObject {
  abstract getContent(connection: URLConnection): Blocking<JavaObject | null>;
}

export interface ContentHandlerFactory extends JavaObject {
  createContentHandler(type: string): ContentHandler | null;
}

export abstract class URLStreamHandler extends JavaObject {
  protected abstract openConnection(url: JavaURL): URLConnection;
}

export interface URLStreamHandlerFactory extends JavaObject {
  createURLStreamHandler(protocol: string): URLStreamHandler | null;
}

export interface FileNameMap extends JavaObject {
  getContentTypeFor(name: string): string | null;
}

export abstract class SocketImpl extends JavaObject {}

export interface SocketImplFactory extends JavaObject {
  createSocketImpl(): SocketImpl;
}
