import { expect, test } from 'vitest';
import { connectorsOf } from '../connectors';
import { dialects } from '../dialects/dialect';
import { checkedAgainstText } from './checked-against';

test.each([
  ['The manual of Blink 3.7, July 2021', 'Blink 3.7 的手册，2021 年 7 月'],
  [
    'MongoDB connector 1.1.0 on Flink 1.20.4, and the source of 2.0.0',
    'MongoDB 连接器 1.1.0（Flink 1.20.4），以及 2.0.0 的源码',
  ],
])('%s reads in Chinese', (en, zh) => {
  expect(checkedAgainstText(en)).toEqual({ en, zh });
});

test('only the names of products stay in English, for every connector', () => {
  const sources = dialects.flatMap((dialect) => connectorsOf(dialect).map(({ checkedAgainst }) => checkedAgainst));
  const chinese = sources.map((source) => checkedAgainstText(source).zh.replace(/flink-faker|for Apache Flink/, ''));
  expect(chinese.filter((text) => /\b(The|[a-z]+)\b|,/.test(text))).toEqual([]);
});
