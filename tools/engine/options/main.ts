/** `npm run engine -- options`: asks the engines about each option and type, records the answers and lists disagreements. */
import { writeFixture } from '../fixtures';
import { judgeScripts } from '../judge';
import { optionScripts } from './scripts';
import type { Outcome } from './verdicts';
import { engineVerdict, FIXTURE, outcomeOf, problemsIn, ROLES } from './verdicts';

export async function run(): Promise<void> {
  const scripts = optionScripts();
  const judgements = await judgeScripts(scripts);
  const counts = new Map<string, number>();
  const recorded: [string, string[]][] = [];
  for (const [index, judgement] of judgements.entries()) {
    const script = scripts[index] ?? '';
    const answers = ROLES.map((role) => ({ role, ...engineVerdict(judgement, role) }));
    recorded.push([script, answers.map(({ verdict }) => verdict)]);
    for (const { role, verdict, message } of answers) {
      const problems = problemsIn(script, role);
      const outcome: Outcome = outcomeOf(verdict, problems);
      counts.set(`${verdict}, ${outcome}`, (counts.get(`${verdict}, ${outcome}`) ?? 0) + 1);
      if (outcome === 'right') continue;
      console.log(
        `${outcome} as a ${role}: ${script}\n  engines (${verdict}): ${message ?? ''}\n  product: ${problems[0]?.message.en ?? ''}`,
      );
    }
  }
  writeFixture(FIXTURE, recorded);
  console.log(`${scripts.length} tables, each read and written`);
  for (const [label, count] of [...counts].sort()) console.log(`${String(count).padStart(6)}  ${label}`);
}
