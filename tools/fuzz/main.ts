// npm run fuzz [-- --count N --seed TEXT]
import { parseArgs } from 'node:util';
import { fuzz } from './fuzzer';

const { values } = parseArgs({
  options: { count: { type: 'string', default: '200000' }, seed: { type: 'string', default: 'fuzz' } },
});
const count = Number(values.count);
if (!Number.isInteger(count) || count < 1) throw new Error('--count takes a whole number above 0.');

const finds = fuzz(values.seed, count);
for (const { fault, input } of finds) console.log(`${fault}\n${JSON.stringify(input)}\n`);
console.log(`${count} inputs, ${finds.length} faults`);
process.exitCode = finds.length > 0 ? 1 : 0;
