import { createToolkit } from '../deploy/toolkit.ts';
import { watchLaunchButtons } from '../deploy/web-start.ts';
import { markupWriter } from '../deploy/write-markup.ts';

// A page may load the toolkit twice, or load Oracle's after ours. That one would leave for java.com, so ours stays.
if (!Object.getOwnPropertyDescriptor(window, 'deployJava')?.get) {
  const toolkit = createToolkit(markupWriter());
  // `var deployJava` in an earlier script leaves a property that can be assigned, but not defined again.
  if (!Reflect.defineProperty(window, 'deployJava', { get: () => toolkit, set: () => undefined, enumerable: true })) {
    Reflect.set(window, 'deployJava', toolkit);
  }
  watchLaunchButtons();
}
