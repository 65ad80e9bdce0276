import { isMostlyGone } from '../store/editing';
import { useStore } from '../store/store';

/**
 * The open example's sample leaves when the user pastes a script over it, and returns with an undo. It would otherwise
 * be read by their table of the same name, and go into their links. A sample that they have changed is theirs.
 */
export function lendSample(): void {
  const example = useStore.getState();
  let lent = example.samples;
  const stop = useStore.subscribe(({ script, samples }, before) => {
    if (samples !== lent) return stop();
    if (script === before.script) return;
    if (script === example.script) lent = example.samples;
    else if (lent.size > 0 && isMostlyGone(before.script, script) && !hasMostLines(script, example.script))
      lent = new Map();
    if (samples !== lent) useStore.setState({ samples: lent });
  });
}

/** Formatting and renaming touch the whole script too, but leave most of its lines. */
function hasMostLines(script: string, example: string): boolean {
  const bare = script.replace(/\s/g, '');
  const lines = example.replace(/ /g, '').split('\n').filter(Boolean);
  return lines.filter((line) => bare.includes(line)).length > lines.length / 2;
}
