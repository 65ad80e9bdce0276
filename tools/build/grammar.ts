import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';

const output = 'src/language/syntax/generated';
const generator = 'node_modules/antlr-ng/dist/cli/runner.js';
const grammars = ['grammar/FlinkSqlLexer.g4', 'grammar/FlinkSqlParser.g4'];

rmSync(output, { recursive: true, force: true });
const flags = ['-Dlanguage=TypeScript', '-l', 'false', '-o', output, '--lib', output];
const run = spawnSync(process.execPath, [generator, ...flags, '--', ...grammars], { encoding: 'utf8' });

// antlr-ng exits with 0 even when the grammar is wrong, so its words decide.
const report = run.stdout + run.stderr;
if (run.status !== 0 || /^(error|warning)\(\d+\)/m.test(report)) {
  console.error(report);
  process.exit(1);
}

const parser = `${output}/FlinkSqlParser.ts`;
writeFileSync(parser, withNumbers(readFileSync(parser, 'utf8')));

/**
 * Writes each token type as its number. A switch over numbers is one jump. Over `FlinkSqlParser.NAME` it reads a
 * property for each case, and every name in a script passes some 150 cases of keywords that can be names.
 */
function withNumbers(code: string): string {
  const declared = code.matchAll(/public static readonly (\w+) = (\d+);/g);
  const numbers = new Map([...declared].map(([, name, value]) => [name, value]));
  return code.replace(/\bFlinkSqlParser\.(\w+)/g, (whole, name: string) =>
    numbers.has(name) ? `${numbers.get(name)} /* ${name} */` : whole,
  );
}
