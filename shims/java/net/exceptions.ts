import { InterruptedIOException, IOException } from '../io/exceptions.ts';

export class MalformedURLException extends IOException {}
export class ProtocolException extends IOException {}
export class SocketException extends IOException {}
export class BindException extends SocketException {}
export class ConnectException extends SocketException {}
export class NoRouteToHostException extends SocketException {}
export class SocketTimeoutException extends InterruptedIOException {}
export class UnknownHostException extends IOException {}
export class UnknownServiceException extends IOException {}
