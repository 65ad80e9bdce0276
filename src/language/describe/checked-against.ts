import type { Text } from '../text/text';

const months = 'January February March April May June July August September October November December'.split(' ');

/** Connector records name their sources in a few set phrases around product names and versions. In this order. */
const phrases: [RegExp, string][] = [
  [/\. Only its common options are listed/, '。仅列出常用参数'],
  [/, from an undated copy/, '，副本日期不详'],
  [/Alibaba Cloud's fully managed Flink/, '阿里云全托管 Flink'],
  [/the source and manual of ([^,，。]+)/i, '$1 的源码和手册'],
  [/the source of ([^,，。]+)/i, '$1 的源码'],
  [/the manual of ([^,，。]+)/i, '$1 的手册'],
  [/ on (Flink [\d.]+)/g, '（$1）'],
  [/(?:the )?(\w+) connectors?/, '$1 连接器'],
  [/'s /, ' 的 '],
  [/, and /, '，以及 '],
  [/ and /, ' 和 '],
  [/器 的/, '器的'],
];

export function checkedAgainstText(en: string): Text {
  const phrased = phrases.reduce((text, [phrase, chinese]) => text.replace(phrase, chinese), en);
  const date = new RegExp(`, (${months.join('|')}) (\\d{4})`);
  const zh = phrased.replace(date, (_, month: string, year: string) => `，${year} 年 ${months.indexOf(month) + 1} 月`);
  return { en, zh };
}
