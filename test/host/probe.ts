import { expect } from 'vitest';
import { serveSite } from '../support/site.ts';

/** Runs in the page: a port for the class `Probe`, which paints itself red and keeps a record of what it is told. */
function registerProbe() {
  window.calls = [];
  window.contexts = [];
  Rebrew.register({
    className: 'Probe',
    // Only under a policy, so that the other tests use the blocking load.
    opensWindows: document.querySelector('meta[http-equiv]') !== null,
    dataFile: (context) => context.getParameter('data') && new URL(context.getParameter('data'), context.getCodeBase()),
    create(context, data) {
      const note = (call) => () => {
        if (context.getParameter('throw') === call) throw new Error(`No ${call} today`);
        window.calls.push(call);
      };
      const paint = () => {
        const graphics = context.view.getGraphics();
        graphics.color = 0xff0000;
        graphics.fillRect(0, 0, context.view.width, context.view.height);
      };
      window.context = context;
      window.contexts.push(context);
      note('create')();
      paint();
      context.view.onResize(paint);
      return {
        init: note('init'),
        start: note('start'),
        stop: note('stop'),
        destroy: note('destroy'),
        methods: {
          ask: (name) => context.getParameter(name),
          text: () => data?.text,
          animate: () => 'the applet',
          show: () => 'the applet',
        },
      };
    },
  });
}

/** The script that registers the probe. It names a tag, so that the server gives the page a host. */
export const PROBE_SCRIPT = `<script>/* <applet> */ (${registerProbe})()</script>`;

/** Waits until `count` applets of a page or frame are running. */
export function allRunning(page, count) {
  return expect.poll(() => page.locator('[data-rebrew-state=running]').count()).toBe(count);
}

export const probeTag = (attributes = 'name=probe width=40 height=30', inside = '') =>
  `<applet code=Probe.class ${attributes}>${inside}</applet>`;

/** Serves `body` as the index page, with the probe registered, beside other `files`. */
export function serveProbe(body = probeTag(), files = {}, options = {}) {
  return serveSite({ 'index.html': PROBE_SCRIPT + body, ...files }, options);
}

/** A frameset whose first frame, 200 wide, has a probe. The frameset itself has no host. */
export const FRAMESET = {
  'index.html':
    '<frameset cols="200,*" border=0><frame name=menu src=menu.html>' +
    '<frameset rows="100,*" border=0><frame name=banner src=blank.html><frame name=Main src=blank.html></frameset></frameset>',
  'menu.html': `${PROBE_SCRIPT}<base target=banner><body style="margin:10px">
    <applet code=Probe name=probe width=180 height=30></applet>`,
  'blank.html': '<body>Blank',
  'next.html': '<body>Next',
};
