export interface Statement {
  /** From its first token up to its semicolon, which is left out. */
  text: string;
  offset: number;
}

const TOKEN = /(\s+|(?:--|\/\/).*|\/\*(?!\+)[\s\S]*?\*\/)|\/\*\+[\s\S]*?\*\/|'[^']*'?|"[^"]*"?|`[^`]*`?|[\w$]+|[\s\S]/g;

/** Cuts a script at its semicolons as the SQL client does: `STATEMENT SET BEGIN ... END` stays whole. */
export function splitStatements(script: string): Statement[] {
  const statements: Statement[] = [];
  let offset = 0;
  let end = 0;
  let recent: string[] = [];
  let isInSet = false;

  const finish = (): void => {
    if (recent.length > 0) statements.push({ text: script.slice(offset, end), offset });
    recent = [];
    isInSet = false;
  };

  for (const { 0: token, 1: ignored, index } of script.matchAll(TOKEN)) {
    // An unquoted SET value, such as hdfs://host/path, is not read by the SQL lexer.
    const isUrl = ignored?.startsWith('//') === true && script[index - 1] === ':';
    if (isUrl) {
      end = index + token.search(/[;\s]|$/);
      if (token.includes(';')) finish();
    }
    if (ignored !== undefined) continue;
    const closesSet = recent.at(-1) === 'END' && (recent.at(-2) === ';' || recent.at(-2) === 'BEGIN');
    if (token === ';' && (!isInSet || closesSet)) {
      finish();
      continue;
    }
    if (recent.length === 0) offset = index;
    end = index + token.length;
    recent = [...recent.slice(-2), token.toUpperCase()];
    if (recent.join(' ') === 'STATEMENT SET BEGIN') isInSet = true;
  }
  finish();
  return statements;
}
