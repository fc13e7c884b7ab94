/** Bytes that are no class file, or code that no JVM would run. The engine turns it into the Java error named. */
export class FormatError extends Error {
  constructor(
    message: string,
    readonly javaName: 'ClassFormatError' | 'UnsupportedClassVersionError' | 'VerifyError' = 'ClassFormatError',
  ) {
    super(message);
  }
}
