import { dropLinkFromAddress, openWork, resumeWork } from '../drafts/open';
import { selectRange } from '../store/editing';
import { useStore } from '../store/store';
import { toast, toastFailure } from '../store/toasts';
import { allLessons } from './all-lessons';
import type { Lesson, Step } from './lesson';
import { typeEvents } from './player/state';
import { noteProgress, progressOf } from './progress';

export interface Place {
  lesson: Lesson;
  step: Step;
  /** From 1. */
  number: number;
}

/** Reads a place such as `sequence/2`. */
export function placeOf(name: unknown): Place | undefined {
  const [id, digits = '1'] = typeof name === 'string' ? name.split('/') : [];
  const lesson = allLessons.find((each) => each.id === id);
  const step = lesson?.steps[Number(digits) - 1];
  return lesson && step && { lesson, step, number: Number(digits) };
}

function currentPlace(): Place | undefined {
  return placeOf(useStore.getState().extras.lessonStep);
}

/** An exercise opens on the learner's last answer, except on a projector. */
export function openStep(lesson: Lesson, number: number, { isFresh = false }: { isFresh?: boolean } = {}): void {
  const step = lesson.steps[number - 1];
  if (!step) return;
  const { table, sample } = step;
  const lessonStep = `${lesson.id}/${number}`;
  const resumes = step.exercise && !isFresh && !useStore.getState().isPresenting;
  const script = (resumes ? progressOf(lesson.id)?.answer : undefined) ?? step.sql;
  // The next step's script must not be saved as this step's answer.
  if (currentPlace()) useStore.setState({ extras: {} });
  openWork(
    {
      script,
      dialect: lesson.dialect,
      tableName: table,
      samples: new Map(table && sample ? [[table, sample.trimEnd()]] : []),
      openPanel: step.panel,
      extras: { lessonStep },
    },
    { isKept: false },
  );
  if (step.exercise && isFresh) noteProgress(lesson.id, { answer: undefined });
  if (table) typeEvents(table, step.events?.trimEnd(), 1);
  showChange(lesson.steps[number - 2]?.sql, script);
  noteProgress(lesson.id, { step: number });
  history.replaceState(null, '', `#lesson=${lessonStep}`);
}

/** Scrolls to the first line that differs from the step before, which large type may have put out of view. */
function showChange(before: string | undefined, script: string): void {
  if (before === undefined || before === script) return;
  let start = 0;
  while (before[start] === script[start]) start++;
  // An addition is read at its end, where the statement that uses it stands.
  if (start === before.length) start = script.length;
  selectRange({ start, end: start }, { takesFocus: false });
}

/** Goes on into the next lesson, or back into the last. */
export function moveStep(by: 1 | -1): void {
  const place = currentPlace();
  if (!place) return;
  const { lesson, number } = place;
  if (lesson.steps[number - 1 + by]) return openStep(lesson, number + by);
  const other = allLessons[allLessons.indexOf(lesson) + by];
  if (other) openStep(other, by > 0 ? 1 : other.steps.length);
}

export function leaveLesson(): void {
  // Work that came from a link shared during a lesson names that lesson too.
  const close = (): void => useStore.setState(({ extras }) => ({ extras: { ...extras, lessonStep: undefined } }));
  close();
  dropLinkFromAddress();
  resumeWork().then(close, toastFailure);
}

export function openAddress(): void {
  const place = placeOf(location.hash.slice('#lesson='.length));
  if (place) return openStep(place.lesson, place.number);
  dropLinkFromAddress();
  toast(
    {
      en: 'This link names a lesson or step that does not exist. Pick one from Lessons.',
      zh: '此链接指向的课程或步骤不存在，请从“课程”中选择。',
    },
    { level: 'warning' },
  );
}

/** Keeps the answer to a lesson's exercise, and the address true. Returns the way to stop. */
export function trackLesson(): () => void {
  const stop = useStore.subscribe((state, before) => {
    if (state.script === before.script) return;
    // Other work changes the script first and the lesson a moment later.
    queueMicrotask(() => {
      const place = currentPlace();
      const { extras, script } = useStore.getState();
      if (place?.step.exercise && extras === state.extras) noteProgress(place.lesson.id, { answer: script });
    });
  });
  return () => {
    stop();
    if (currentPlace()) return;
    typeEvents('', undefined, 1);
    if (location.hash.startsWith('#lesson=')) dropLinkFromAddress();
  };
}
