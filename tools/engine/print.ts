import { readFileSync } from 'node:fs';
import { ENGINES, judgeScripts } from './judge';
import type { EngineColumn, PlanAnswer, ScriptAnswer } from './judge';
import { splitStatements } from './statements';

export async function run(files: string[]): Promise<void> {
  if (files.length === 0) throw new Error('Usage: npm run engine -- judge FILE...');
  const scripts = files.map((file) => readFileSync(file, 'utf8'));
  for (const [index, { verdict, engines }] of (await judgeScripts(scripts)).entries()) {
    console.log(`${files[index] ?? ''}: ${verdict}`);
    const reports = ENGINES.map((engine) => report(scripts[index] ?? '', engines[engine]));
    if (new Set(reports).size === 1) console.log(`  Flink ${ENGINES.join(' and ')}\n${reports[0] ?? ''}`);
    else for (const [at, engine] of ENGINES.entries()) console.log(`  Flink ${engine}\n${reports[at] ?? ''}`);
  }
}

function report(script: string, { statements, tables }: ScriptAnswer): string {
  const texts = splitStatements(script).map((text) => text.replace(/\s+/g, ' ').slice(0, 40));
  const lines = statements.map((answer, index) => `${String(index + 1)}. ${texts[index] ?? ''}: ${describe(answer)}`);
  for (const { kind, name, columns, primaryKey, source, sink } of tables) {
    lines.push(`${kind} ${name} ${schema(columns)}${primaryKey ? ` key (${primaryKey.join(', ')})` : ''}`);
    if (source && sink) lines.push(`  as a source: ${describe(source)}`, `  as a sink: ${describe(sink)}`);
  }
  return lines.map((line) => `    ${line.replace(/\p{Cc}/gu, '\uFFFD')}`).join('\n');
}

function describe({ verdict, lacks, message, columns, changelog }: PlanAnswer): string {
  const parts = [
    lacks ? `no verdict (${lacks})` : verdict,
    message && `- ${message}`,
    columns && schema(columns),
    changelog && `[${changelog}]`,
  ];
  return parts.filter(Boolean).join(' ');
}

function schema(columns: EngineColumn[]): string {
  const texts = columns.map(({ name, type, nullable, kind, virtual, time }) =>
    [name, type, !nullable && 'NOT NULL', kind !== 'physical' && kind, virtual && 'virtual', time]
      .filter(Boolean)
      .join(' '),
  );
  return `(${texts.join(', ')})`;
}
