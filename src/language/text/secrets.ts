import { applyEdits, replace } from './edits';
import type { Range } from './range';

// Secrets are found by pattern and not through the parser, so that those in comments and broken statements are too.

export const secretMask = '******';

export interface Secret {
  /** The value alone, without its quotes. */
  range: Range;
  /** What it is the value of, such as `password`. It never holds the value. */
  label: string;
}

const secretWord =
  /passw(or)?d|passphrase|pwd$|secret|token$|credentials?$|accesskey|accessid$|apikey|privatekey$|userinfo$|accountkey$|servicekey$|keystorekey$|authorization$|sessionkey$/;
const notASecret =
  /(provider|source|type|mode|method|path|file|location|endpoint|url|enabled?|class|name|expression|kind|length|min|max|rate|start|end)$/;
const noValue = /^(null|true|false|\*+|x{3,}|\.{3,}|<[^<>]*>|\$\{[^{}]*\}|\{\{[^{}]*\}\}|\$[A-Z_][A-Z0-9_]*)?$/;

/** A key, then = or :, and perhaps the quote that opens its value. */
const assignment =
  /(?<![\w.-])([A-Za-z_][\w.-]{0,200})\\?['"`’”]{0,2}(?:\s|\/\*[^*]{0,200}\*\/){0,200}(?:=>?|:|＝|：)\s{0,200}((?:[uU]&)?(?:''(?=[^'\s,;)])|\\?['"`‘“]))?/g;
const urlPassword =
  /(?<=:\/\/[^\s:/@'"]{0,200}:)[^\s'"/]{1,200}(?=@)|(?<=jdbc:oracle:\w{1,10}:[^\s/@'"]{1,200}\/)[^\s'"]{1,200}(?=@)/g;
const bodies = new Map<string, RegExp>([
  ["''", /[^'\r\n]*/y],
  ['"', /[^"\r\n]*/y],
  ['\\"', /(?:[^"\\\r\n]|\\[^"])*/y],
  ['`', /[^`\r\n]*/y],
  ['‘', /[^’'\r\n]*/y],
  ['“', /[^”"\r\n]*/y],
]);
const bareValue = /\$\{[^{}\s]*\}|\{\{[^{}\n]*\}\}|(?:(?:Bearer|Basic) )?[^\s,;&)}'"]*/y;

/** Most texts fail this quick test, and so are spared the thorough ones. */
const mayHoldSecret = /pass|pwd|secret|token|credential|key|access|info|authorization|@/i;

export function isSecretKey(key: string): boolean {
  if (!mayHoldSecret.test(key)) return false;
  const plain = key.toLowerCase().replace(/[^a-z0-9]/g, '');
  return secretWord.test(plain) && !notASecret.test(plain) && !/^fields\./i.test(key);
}

/** The value as it may be shown: masked whole if the key is a secret's, or else without the passwords inside it. */
export function maskValue(key: string, value: string): string {
  if (isSecretKey(key)) return noValue.test(value) ? value : secretMask;
  return mayHoldSecret.test(value) ? maskSecrets(value).text : value;
}

/** In the order of the text. Variables, placeholders and masks are no secrets. */
export function findSecrets(text: string): Secret[] {
  if (!mayHoldSecret.test(text)) return [];
  const found: Secret[] = [];
  const keys = new RegExp(assignment);
  for (let match = keys.exec(text); match; match = keys.exec(text)) {
    const [, key = '', quote] = match;
    if (!isSecretKey(key)) {
      // Its value may hold a secret's key, as a URL or a JAAS line does.
      keys.lastIndex = match.index + key.length;
      continue;
    }
    const range = { start: keys.lastIndex, end: valueEnd(text, keys.lastIndex, quote?.replace(/^[uU]&/, '')) };
    if (!comparesColumns(text, match.index, range, quote)) found.push({ range, label: key });
    keys.lastIndex = range.end;
  }
  if (text.includes('@')) {
    for (const { 0: password, index } of text.matchAll(urlPassword))
      found.push({ range: { start: index, end: index + password.length }, label: 'URL password' });
  }

  let end = 0;
  return found
    .sort((a, b) => a.range.start - b.range.start)
    .filter(({ range }) => {
      if (range.start < end || noValue.test(text.slice(range.start, range.end))) return false;
      end = range.end;
      return true;
    });
}

/** `masked` has the label of each secret that was hidden. */
export function maskSecrets(text: string): { text: string; masked: string[] } {
  const secrets = findSecrets(text);
  return {
    text: applyEdits(
      text,
      secrets.map(({ range }) => replace(range, maskAt(text, range))),
    ),
    masked: secrets.map(({ label }) => label),
  };
}

/** In place of a number in JSON the mask needs quotes, or the record would no longer read. */
function maskAt(text: string, { start }: Range): string {
  return /"\s*:\s*$/.test(text.slice(Math.max(0, start - 8), start)) ? `"${secretMask}"` : secretMask;
}

function valueEnd(text: string, start: number, quote: string | undefined): number {
  if (quote === "'") return sqlStringEnd(text, start);
  const body = bodies.get(quote ?? '') ?? bareValue;
  body.lastIndex = start;
  return body.test(text) ? body.lastIndex : start;
}

/** A key may span lines. A string that is never closed ends with its line. */
function sqlStringEnd(text: string, start: number): number {
  const isKeyFile = text.startsWith('-----BEGIN', start) || text[start] === '{';
  for (let at = start; at < text.length; at++) {
    if (!isKeyFile && (text[at] === '\n' || text[at] === '\r')) return at;
    if (text[at] !== "'") continue;
    // A quote that a letter follows is part of the password, whose owner forgot to double it.
    if (text[at + 1] === "'") at++;
    else if (!/[\w@#$%^&!]/.test(text.charAt(at + 1))) return at;
  }
  return text.length;
}

/** `ON a.token = b.token` and `WHERE password = other` compare columns, and masking them would break the query. */
function comparesColumns(text: string, keyStart: number, value: Range, quote: string | undefined): boolean {
  if (quote !== undefined && quote !== '`') return false;
  const before = text.slice(Math.max(0, keyStart - 40), keyStart);
  return (
    /\b(on|where|and|or|when|not|having)[\s(`]+$/i.test(before) &&
    !/(--|\/\/|\/\*)[^\n]*$/.test(before) &&
    value.end > value.start
  );
}
