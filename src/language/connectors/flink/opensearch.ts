import type { Connector } from '../connector';
import { choice, flag, repositoryManual } from '../define';
import { searchOptions, searchTraits, timeoutOptions } from './search-shared';
import { deliveryGuarantee, sinkParallelism } from './shared-options';

export const opensearch: Connector = {
  ...searchTraits,
  name: 'opensearch',
  about: { en: 'Writes documents to OpenSearch 1', zh: '向 OpenSearch 1 写入文档' },
  manual: repositoryManual(
    'Apache Flink, "Opensearch SQL Connector"',
    'apache/flink-connector-opensearch',
    'v1.2.0',
    'docs/content/docs/connectors/table/opensearch.md',
  ),
  checkedAgainst: 'OpenSearch connector 1.1.0 on Flink 1.20.4',
  roles: ['sink'],
  options: [
    ...searchOptions,
    choice(
      'sink.bulk-flush.backoff.strategy',
      'CONSTANT EXPONENTIAL NONE',
      'How the wait grows between attempts',
      '重试间隔的增长方式',
      { insteadOf: { DISABLED: 'NONE' } },
    ),
    flag('allow-insecure', false, 'Accepts any certificate', '接受任何证书'),
    deliveryGuarantee,
    sinkParallelism,
    ...timeoutOptions,
  ],
};

export const opensearch2: Connector = {
  ...opensearch,
  name: 'opensearch-2',
  about: { en: 'Writes documents to OpenSearch 2', zh: '向 OpenSearch 2 写入文档' },
  checkedAgainst: 'The source of OpenSearch connector 2.0.0',
};
