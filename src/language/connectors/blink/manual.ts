import type { Text } from '../../text/text';
import type { Manual } from '../connector';

const repository = 'https://github.com/AlibabaCloudDocs/sc/blob/0779a5bd1cb888c848214131fb3f1511f4491fda';
const english = 'intl.en-US/Exclusive Mode/Flink SQL';
const chinese = 'cn.zh-CN/Blink独享/共享集群（原产品线）/Flink SQL参考/DDL语句';

export const checkedAgainst: Text = { en: 'The manual of Blink 3.7, July 2021', zh: 'Blink 3.7 的手册，2021 年 7 月' };

/** A page of the manual, by its path in the vendor's repository. */
export function manualPage(path: string): Manual {
  const title = `Realtime Compute for Apache Flink, "${path.slice(path.lastIndexOf('/') + 1)}"`;
  return { title, url: encodeURI(`${repository}/${path}.md`) };
}

/** `store` is as in the page's title, with its article: "a Hologres". */
export function tablePage(store: string, kind: 'source' | 'result' | 'dimension'): Manual {
  return manualPage(`${english}/DDL statements/Create a ${kind} table/Create ${store} ${kind} table`);
}

/** Some stores have a page in Chinese only. */
export function chineseTablePage(store: string, kind: '源表' | '结果表' | '维表'): Manual {
  return manualPage(`${chinese}/创建数据${kind}/创建${store}${kind}`);
}

export const debuggingPage = manualPage(`${english} Development Guide/Job debugging/Online debugging`);
