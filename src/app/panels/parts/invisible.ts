/** Control characters and blanks that look like nothing, or like a space. The group keeps them in a split. */
export const invisibleCharacter = /((?!\n)[\p{Cc}\u00A0\u00AD\u200B\u2060\uFEFF])/u;

export function codePointOf(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** As a terminal shows it, `^A`, or else by its number. */
export function symbolOf(character: string): string {
  if (character === '\t') return '→';
  const code = character.charCodeAt(0);
  return code < 0x20 ? `^${String.fromCharCode(code + 0x40)}` : codePointOf(character);
}
