export const APPLET_PAGE = '<title>Clock</title><p>Caf\xe9 <applet code=Clock.class width=20 height=20></applet> end';
export const APPLET_BYTES = Buffer.from(APPLET_PAGE, 'latin1');
export const HOST_SCRIPT = /<script src="(\/_rebrew\/\w+\/host\.js)"/;
export const GZIP = { 'accept-encoding': 'gzip, deflate, br' };

/** A page with an applet, of at least this many bytes. */
export function pageOfSize(size) {
  const row = '<p>Some <b>period</b> prose, and <a href="other.html">a link</a>.\n';
  return Buffer.from(APPLET_PAGE + row.repeat(Math.ceil(size / row.length)), 'latin1');
}
