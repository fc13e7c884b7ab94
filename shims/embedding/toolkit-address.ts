/** Whether an address names Oracle's Deployment Toolkit script, on any host: readable (`.txt`), minified or copied. */
export function isToolkitAddress(address: string): boolean {
  return /(?:^|[/\\])deployJava(?:[._-][\w.-]{0,30})?\.(?:js|txt)(?:[?#;]|$)/i.test(address.trim());
}
