/** Control characters and bidirectional overrides, which a terminal or a page would obey instead of showing. */
const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Escapes control characters as `\u{1b}`, the same syntax that quoted names use. */
export function visible(text: string): string {
  return text.replace(CONTROLS, (control) => `\\u{${control.charCodeAt(0).toString(16)}}`);
}

/** Like JSON.stringify, but escapes every control character. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value).replace(
    CONTROLS,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function escapeMarkdown(text: string): string {
  return visible(text)
    .replace(/[\\`*_[\]<>|~&!#$@]/g, '\\$&')
    .replace(/:(?=\/\/)|(?<=www)\./gi, '\\$&');
}

export function escapeXml(text: string): string {
  return visible(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (special) => `&#${special.charCodeAt(0)};`);
}

/** Undoes `visible`. */
export function restoreControls(text: string): string {
  if (!text.includes('\\u{')) return text;
  return text.replace(/\\u\{([0-9a-f]{1,4})\}/g, (escape, hex: string) => {
    const character = String.fromCharCode(parseInt(hex, 16));
    return visible(character) === escape ? character : escape;
  });
}

/** The HTML for an error message that replaces a picture in the Markdown preview. */
export function mistakeMarkup(message: string): string {
  return `<p class="maxflow-mistake">${escapeXml(message)}</p>`;
}
