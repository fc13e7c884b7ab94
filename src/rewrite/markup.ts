/** Text for a double-quoted attribute, in the ASCII that every charset shares: JIS-Roman lacks `\` and `~`. */
export function escapeAttribute(text: string): string {
  return text.replace(/[^ -}]|["&'<>\\]/gu, (character) =>
    character === '"' ? '&quot;' : `&#${character.codePointAt(0)};`,
  );
}

export function scriptTag(path: string, settings?: object): string {
  const data = settings ? ` data-rebrew="${escapeAttribute(JSON.stringify(settings))}"` : '';
  return `<script src="${escapeAttribute(path)}"${data}></script>`;
}

/** For a page whose `<base>` names another host, from which a plain script tag would be fetched. */
export function scriptTagIgnoringBase(path: string): string {
  const literal = encodeURI(decodeURI(path)).replace(/['~]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  const folder = path.startsWith('/') ? '' : "+location.pathname.replace(/[^/]*$/,'')";
  const write = `document.write('<script src="'+location.origin${folder}+'${literal}"></'+'script>')`;
  return `<script>document.currentScript.remove();${write}</script>`;
}
