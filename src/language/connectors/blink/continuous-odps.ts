import { condition, defineConnector } from './define';
import { tablePage } from './manual';
import { maxComputeOptions, maxComputeTypes } from './odps';
import { required } from './specs';

const manual = tablePage('an incremental MaxCompute', 'source');

export const continuousOdps = defineConnector({
  name: 'continuous-odps',
  about: { en: 'The partitions of a MaxCompute table, as they arrive', zh: '持续读取 MaxCompute 表的新增分区' },
  manual,
  roles: ['source'],
  since: { source: '3.5.0-hotfix' },
  mapping: 'name',
  options: [
    ...maxComputeOptions,
    required('startPartition', 'ds=20210701', 'First partition to read', '开始读取的分区'),
  ],
  types: { ...maxComputeTypes, manual, rows: maxComputeTypes.rows.filter(({ external }) => external !== 'VARCHAR') },
  conditions: [
    condition('Only a partitioned table can be read.', '只支持分区表。'),
    condition(
      'Columns that are CHAR, VARCHAR, ARRAY, MAP or STRUCT in MaxCompute cannot be read.',
      '不支持读取 MaxCompute 中 CHAR、VARCHAR、ARRAY、MAP 和 STRUCT 类型的列。',
    ),
  ],
});
