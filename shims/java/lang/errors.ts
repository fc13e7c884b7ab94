import { Throwable } from './throwable.ts';

export class JavaError extends Throwable {}
export class ThreadDeath extends JavaError {}
export class LinkageError extends JavaError {}
export class BootstrapMethodError extends LinkageError {}
export class ClassCircularityError extends LinkageError {}
export class ClassFormatError extends LinkageError {}
export class UnsupportedClassVersionError extends ClassFormatError {}
export class IncompatibleClassChangeError extends LinkageError {}
export class AbstractMethodError extends IncompatibleClassChangeError {}
export class IllegalAccessError extends IncompatibleClassChangeError {}
export class InstantiationError extends IncompatibleClassChangeError {}
export class NoSuchFieldError extends IncompatibleClassChangeError {}
export class NoSuchMethodError extends IncompatibleClassChangeError {}
export class NoClassDefFoundError extends LinkageError {}
export class UnsatisfiedLinkError extends LinkageError {}
export class VerifyError extends LinkageError {}
export class VirtualMachineError extends JavaError {}
export class InternalError extends VirtualMachineError {}
export class OutOfMemoryError extends VirtualMachineError {}
export class StackOverflowError extends VirtualMachineError {}
export class UnknownError extends VirtualMachineError {}

export class ExceptionInInitializerError extends LinkageError {
  getException(): Throwable | null {
    return this._cause;
  }
}
