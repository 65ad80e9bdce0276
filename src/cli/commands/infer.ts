import { parse } from 'node:path';
import { inferTable } from '../../language/index';
import { Failure } from '../failure';
import type { ReadOptions } from '../files';
import { readText } from '../files';
import { complain, printScript } from '../output/terminal';

interface InferOptions extends ReadOptions {
  name?: string;
  connector?: string;
}

export async function infer(path: string, { name, connector, dialect, encoding, lang }: InferOptions): Promise<void> {
  const fallbackName =
    path === '-'
      ? undefined
      : parse(path)
          .name.replace(/[^\p{L}\d_]+/gu, '_')
          .replace(/^(?=\d)/, 't_');
  const { text } = await readText(path, encoding);
  const inferred = await inferTable(text, {
    name,
    fallbackName,
    connector,
    dialect: dialect === 'auto' ? 'flink' : dialect,
    language: lang,
  });
  if ('refusal' in inferred) throw new Failure(inferred.refusal[lang]);
  printScript(inferred.sql);
  for (const note of inferred.notes) complain(note[lang]);
  if (inferred.needsWork) process.exitCode = 1;
}
