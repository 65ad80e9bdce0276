// Space and comments come first. A hint is no comment, and neither is the `//` of an unquoted SET value's URL.
const TOKEN =
  /(\s+|(?:--|\/\/).*|\/\*(?!\+)[\s\S]*?\*\/)|\/\*\+[\s\S]*?\*\/|'[^']*'?|"[^"]*"?|`[^`]*`?|:\/+|[\w$]+|[\s\S]/g;

/** Cuts a script at its semicolons as the SQL client does: `STATEMENT SET BEGIN ... END` stays whole. */
export function splitStatements(script: string): string[] {
  const statements: string[] = [];
  let start = 0;
  let end = 0;
  let recent: string[] = [];
  let isInSet = false;

  for (const { 0: token, 1: ignored, index } of script.matchAll(TOKEN)) {
    if (ignored !== undefined) continue;
    const closesSet = recent.at(-1) === 'END' && (recent.at(-2) === ';' || recent.at(-2) === 'BEGIN');
    if (token === ';' && (!isInSet || closesSet)) {
      if (recent.length > 0) statements.push(script.slice(start, end));
      recent = [];
      isInSet = false;
      continue;
    }
    if (recent.length === 0) start = index;
    end = index + token.length;
    recent = [...recent.slice(-2), token.toUpperCase()];
    if (recent.join(' ') === 'STATEMENT SET BEGIN') isInSet = true;
  }
  if (recent.length > 0) statements.push(script.slice(start, end));
  return statements;
}
