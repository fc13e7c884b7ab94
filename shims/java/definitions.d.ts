/** Made by the build from the library's source. */
declare module 'rebrew:java-definitions' {
  export const DEFINITIONS: readonly import('../jvm/library/definition.ts').ClassDefinition[];
}
