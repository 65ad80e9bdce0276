import type { Analysis } from '../analysis';
import { analyze } from '../analyze';
import { nameKey } from '../dialects/dialect';
import { backquote, quoteName, quoteString } from '../dialects/quoting';
import type { Finding } from '../findings/finding';
import type { Reference } from '../queries/resolved';
import { lexemesOf } from '../syntax';
import type { Statement } from '../syntax/ast';
import type { Table } from '../tables/table';
import type { Edit } from '../text/edits';
import { applyEdits, insertAt, replace } from '../text/edits';
import { LineIndex } from '../text/lines';
import type { Range } from '../text/range';
import { textOf, touches } from '../text/range';
import type { Text } from '../text/text';
import { excerpt } from '../text/text';
import { followColumn } from './column-options';
import { referenceAt, sameReferences } from './references';

export interface Refusal {
  refusal: Text;
}

const nothingHere: Text = {
  en: 'Only a table, view, column or alias that this script declares can be renamed.',
  zh: '只能重命名本脚本中声明的表、视图、列或别名。',
};

/** The name at the cursor, without its backquotes, if it can be renamed. */
export function renameTarget(analysis: Analysis, offset: number): { range: Range; name: string } | Refusal {
  const reference = referenceAt(analysis, offset);
  if (!reference) return { refusal: nothingHere };
  const refusal = unreadableUse(analysis, reference.name);
  return refusal ? { refusal } : { range: reference.range, name: reference.name };
}

/** Renames it everywhere. The script is then checked again, and a name that would break or change it is refused. */
export function renameAt(analysis: Analysis, offset: number, typed: string): { edits: Edit[] } | Refusal {
  const reference = referenceAt(analysis, offset);
  if (!reference) return { refusal: nothingHere };
  const name = /^`(.*)`$/.exec(typed.trim())?.[1]?.replaceAll('``', '`') ?? typed.trim();
  if (name === '' || /[\r\n]/.test(name))
    return { refusal: { en: 'Type the new name, on one line.', zh: '请输入新名称，且不能换行。' } };
  if (name === reference.name) return { edits: [] };

  const { source, dialect } = analysis;
  const oldKey = nameKey(reference.name, dialect);
  const same = sameReferences(analysis, reference).filter((other) => nameKey(other.name, dialect) === oldKey);
  const definitions = new Set(same.map(({ definition }) => definition.start));
  const edits = same.map(({ range }) =>
    replace(range, source[range.start] === '`' ? backquote(name) : quoteName(name, dialect)),
  );
  const owners = reference.kind === 'column' ? ownersOf(analysis, definitions) : [];
  const all = distinct([...edits, ...owners.flatMap((table) => tableEdits(analysis, table, reference.name, name))]);
  const refusal =
    unreadableUse(analysis, reference.name) ??
    clash(analysis, reference, owners, name) ??
    harm(analysis, all, excerpt(name));
  return refusal ? { refusal } : { edits: all };
}

/** Every state of every table that has the column: LIKE copies it, and a hint or ALTER changes the options. */
function ownersOf({ tables, uses }: Analysis, definitions: ReadonlySet<number>): Table[] {
  return [...new Set([...tables, ...uses.map(({ table }) => table)])].filter(({ columns }) =>
    columns.some(({ nameRange }) => definitions.has(nameRange.start)),
  );
}

function tableEdits({ dialect }: Analysis, table: Table, from: string, to: string): Edit[] {
  const declared = table.declaration.kind === 'createTable' ? (table.declaration.options?.items ?? []) : [];
  const edits = [...declared, ...table.options.values()].flatMap(
    (option) => followColumn(option, from, to, dialect) ?? [],
  );
  // A metadata column without FROM reads the key of its own name, and must go on reading that key.
  const metadata = table.columns.find(({ name }) => name === from)?.definition?.metadata;
  if (metadata && !metadata.key)
    edits.push(insertAt(metadata.range.start + 'METADATA'.length, ` FROM ${quoteString(from)}`));
  return edits;
}

function distinct(edits: readonly Edit[]): Edit[] {
  return [...new Map(edits.map((edit) => [edit.range.start, edit])).values()].sort(
    (a, b) => a.range.start - b.range.start,
  );
}

/** A statement with a syntax error may have lost a part, or all of itself, and a use of the name with it. */
function unreadableUse(
  { source, statements, dialect, findings, references }: Analysis,
  name: string,
): Text | undefined {
  const mistakes = findings.filter(({ code, severity }) => severity === 'error' && code.startsWith('syntax/'));
  const resolved = new Set(references.map(({ range }) => range.start));
  const hidesUse = ({ kind, range }: Statement): boolean =>
    (kind === 'unreadable' || mistakes.some((mistake) => touches(range, mistake.range.start))) &&
    lexemesOf(textOf(source, range)).lexemes.some(
      (word) =>
        word.kind !== 'string' &&
        nameKey(word.value, dialect) === nameKey(name, dialect) &&
        !resolved.has(range.start + word.start),
    );
  const broken = statements.find(hidesUse);
  if (!broken) return undefined;
  const { line } = new LineIndex(source).positionAt(broken.range.start);
  return {
    en: `The statement on line ${line} names ${excerpt(name)} and has a syntax error. Correct it first, so that no use is missed.`,
    zh: `第 ${line} 行的语句用到了 ${excerpt(name)}，但有语法错误。请先改正它，以免遗漏引用。`,
  };
}

function clash(
  { tables, dialect }: Analysis,
  reference: Reference,
  owners: readonly Table[],
  name: string,
): Text | undefined {
  const isTaken = (other: { name: string }): boolean =>
    nameKey(other.name, dialect) === nameKey(name, dialect) &&
    nameKey(name, dialect) !== nameKey(reference.name, dialect);
  const shown = excerpt(name);
  if (reference.kind === 'table' && tables.some(isTaken)) {
    return {
      en: `The script already has a table or view ${shown}. Choose another name.`,
      zh: `脚本中已有名为 ${shown} 的表或视图，请换一个名称。`,
    };
  }
  const owner = owners.find(({ columns }) => columns.some(isTaken));
  return (
    owner && {
      en: `${excerpt(owner.name)} already has a column ${shown}. Choose another name.`,
      zh: `${excerpt(owner.name)} 已有 ${shown} 列，请换一个名称。`,
    }
  );
}

function harm(before: Analysis, edits: readonly Edit[], name: string): Text | undefined {
  // Both are checked without picked roles, which go by the table's name.
  const [old, renamed] = [before.source, applyEdits(before.source, edits)].map((source) =>
    analyze(source, { dialect: before.dialect }),
  ) as [Analysis, Analysis];
  const added = addedFinding(old.findings, renamed.findings);
  if (added) {
    return {
      en: `The name ${name} would cause a problem. ${added.message.en}`,
      zh: `改名为 ${name} 会引起问题。${added.message.zh}`,
    };
  }
  // Mending a misspelt declaration gives its uses a meaning, which is no harm.
  if (renamed.findings.length < old.findings.length || bindingsOf(old) === bindingsOf(renamed)) return undefined;
  return {
    en: `With the name ${name}, another name in the script would change its meaning. Choose another name.`,
    zh: `改名为 ${name} 后，脚本中其他名称的含义会改变，请换一个名称。`,
  };
}

function addedFinding(before: readonly Finding[], after: readonly Finding[]): Finding | undefined {
  const counts = new Map<string, number>();
  for (const { code } of before) counts.set(code, (counts.get(code) ?? 0) + 1);
  return after.find(({ code }) => {
    const left = counts.get(code) ?? 0;
    counts.set(code, left - 1);
    return left <= 0;
  });
}

/** Which references share a definition, in a form that does not depend on offsets. */
function bindingsOf({ references }: Analysis): string {
  const numbers = new Map<number, number>();
  return references
    .map(({ definition }) => {
      if (!numbers.has(definition.start)) numbers.set(definition.start, numbers.size);
      return numbers.get(definition.start);
    })
    .join();
}
