/** The values of `data-rebrew-state`. */
export type AppletState = 'loading' | 'running' | 'stopped' | 'missing' | 'unsupported' | 'failed';
