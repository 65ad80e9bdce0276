import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { ENGINES } from './answers';
import type { Engine } from './answers';
import { build, libraries } from './build';
import { factsFile } from './facts';
import type { Facts } from './facts';
import { Jvm } from './jvm';
import { SAMPLES } from './samples';

const ARTIFACT =
  /\/(flink-(?:table-planner|(?:sql-)?connector-|sql-avro|json|csv|protobuf|parquet|orc)[^/]*)\/([^/]+)\//g;

export async function run(): Promise<void> {
  await Promise.all(ENGINES.map(record));
}

async function record(engine: Engine): Promise<void> {
  const jvm = new Jvm(await build(engine));
  const found = (await jvm.ask('facts', SAMPLES).finally(() => jvm.close())) as Omit<Facts, 'versions'>;
  const versions = [...libraries(engine).matchAll(ARTIFACT)].map(
    ([, artifact = '', version = '']) => [artifact, version] as const,
  );
  const facts: Facts = { versions: Object.fromEntries(versions), ...found };

  const filepath = fileURLToPath(factsFile(engine));
  mkdirSync(new URL('.', factsFile(engine)), { recursive: true });
  writeFileSync(filepath, await format(JSON.stringify(facts), { ...(await resolveConfig(filepath)), filepath }));
  console.log(`Flink ${engine}: ${[...Object.keys(facts.connectors), ...Object.keys(facts.formats)].join(', ')}`);
}
