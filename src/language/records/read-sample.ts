import type { Analysis } from '../analysis';
import type { Table } from '../tables/table';
import { exceedsBytes, limits } from '../text/limits';
import type { Text } from '../text/text';
import type { Remedy } from './cures/change';
import { computerFor } from './computed';
import { applyChanges } from './cures/change';
import type { Reader, Split } from './reading/reader';
import { infoOf, Refusal } from './reading/reader';
import { TooDeepError } from './sample/json';
import { cleanSample } from './sample/messages';
import { readerFor } from './sources';

export interface OpenSample extends Split {
  /** It has the assumed options. */
  reader: Reader;
  assumption: Remedy;
}

/** Cuts a sample into the messages that the table would be given. */
export function openSample(analysis: Analysis, table: Table, sample: string): OpenSample {
  if (exceedsBytes(sample, limits.sampleBytes)) {
    const megabytes = limits.sampleBytes / 2 ** 20;
    throw new Refusal({
      en: `The sample is larger than the limit of ${megabytes} MB. Take its first part.`,
      zh: `样例超过了 ${megabytes} MB 的上限，请只取开头的一部分。`,
    });
  }
  const { text, wrappings } = cleanSample(sample);
  const reader = tableReader(analysis, table);
  const split = reader.split(text);
  const assumption: Remedy = split.assumed ? [{ kind: 'options', set: split.assumed }] : [];
  return {
    ...split,
    notices: [...split.notices, ...wrappings.map(infoOf)],
    reader: split.assumed ? tableReader(analysis, applyChanges(table, assumption)) : reader,
    assumption,
  };
}

/** Reads records as the table does: its source decodes them, and then its computed columns are worked out. */
export function tableReader(analysis: Analysis, table: Table): Reader {
  const source = readerFor(table);
  const { complete, notices } = computerFor(table, analysis);
  return {
    mode: source.mode,
    split(text) {
      const split = source.split(text);
      return { ...split, notices: [...split.notices, ...notices] };
    },
    // A list of fields has no values to compute from.
    decode: (message) =>
      message.form === 'field list' ? source.decode(message) : source.decode(message).map(complete),
  };
}

/** Why reading was refused. Any other error is thrown on. */
export function refusalOf(error: unknown): Text {
  if (error instanceof Refusal) return error.text;
  if (!(error instanceof TooDeepError)) throw error;
  return {
    en: `The sample is nested deeper than the limit of ${limits.nesting} levels.`,
    zh: `样例的嵌套超过了 ${limits.nesting} 层的上限。`,
  };
}
