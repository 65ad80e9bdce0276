import type { Finding } from '../findings/finding';
import { error } from '../findings/finding';
import { sqlInHostCode } from '../text/host-code';

/** One finding for a text that is something else than a script, in place of an error for each of its lines. */
export function notSql(source: string): Finding | undefined {
  const host = sqlInHostCode(source);
  if (host) {
    const message = {
      en: 'This SQL stands inside the string literals of a program. Unwrap it to check it.',
      zh: '这段 SQL 位于程序的字符串字面量中。请先把它提取出来再检查。',
    };
    const fix = { title: { en: 'Keep only the SQL', zh: '只保留 SQL' }, safe: false, edits: host.edits };
    return error('syntax/host-code', host.range, message, [fix]);
  }

  const json = /^\s*(\[\s*)?\{\s*"/.exec(source.slice(0, 1000))?.[0];
  if (json === undefined) return undefined;
  return error(
    'syntax/not-sql',
    { start: json.search(/\S/), end: json.length },
    {
      en: 'This is JSON, not SQL. Use it as a sample record, or infer a table from it.',
      zh: '这是 JSON，不是 SQL。可以把它用作样例记录，或根据它推断建表语句。',
    },
  );
}
