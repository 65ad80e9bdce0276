import { plainType } from '../../types/data-type';
import type { MetadataSpec } from '../connector';
import { defineConnector, textColumns } from './define';
import { manualPage } from './manual';
import { bytesAmongFields, messageTypes } from './messages';
import { encoding, fieldDelimiter, lengthChecks, lineDelimiter } from './shared-options';
import { choice, integer, optional, required } from './specs';

const manual = manualPage('cn.zh-CN/Flink SQL开发指南/Flink SQL/DDL语句/创建数据源表/创建消息队列（RocketMQ）源表');

function attribute(key: string, en: string, zh: string): MetadataSpec {
  return { key, type: plainType('BIGINT'), about: { en, zh } };
}

export const rocketmq = defineConnector({
  name: 'rocketmq',
  about: { en: 'A topic in Apache RocketMQ', zh: '开源 RocketMQ 的 Topic' },
  manual,
  roles: ['source'],
  since: { source: '3.3' },
  mapping: 'sequence',
  options: [
    required('consumerTopic', 'orders', 'Topic to read', '要读取的 Topic'),
    required('consumerGroup', 'jobs', 'Consumer group', '消费组'),
    required('nameserverAddress', 'rocketmq.example.com:9876', 'Address of the name server', 'NameServer 地址'),
    optional('consumerTag', 'Tag of the messages to read', '要读取的消息标签', { default: '*' }),
    choice('consumerOffset', ['latest', 'earliest', 'timestamp'], 'Where reading starts', '从何处开始读取'),
    optional('consumerOffsetFromTimestamp', 'Start of the mode timestamp', 'timestamp 模式的起点', {
      requiredIf: { key: 'consumerOffset', is: ['timestamp'] },
    }),
    integer('consumerBatchSize', 32, 'Messages pulled at a time', '每次拉取的消息数'),
    integer('consumerPullThreadPoolSize', 20, 'Threads that pull', '拉取消息的线程数'),
    integer(
      'consumerDelayWhenMessageNotFound',
      10,
      'Milliseconds to wait when there is no message',
      '没有消息时的等待时间（毫秒）',
    ),
    integer(
      'consumerOffsetPersistInterval',
      5000,
      'Milliseconds between commits of the offset',
      '提交位点的间隔（毫秒）',
    ),
    fieldDelimiter,
    lineDelimiter,
    encoding,
    ...lengthChecks,
  ],
  metadata: [
    attribute('__store_timestamp__', 'When the message was stored', '消息的存储时间'),
    attribute('__born_timestamp__', 'When the message was made', '消息的产生时间'),
    attribute('__queue_id__', 'The message’s queue', '消息所在的队列'),
    attribute('__queue_offset__', 'The message’s offset in its queue', '消息在队列中的位点'),
  ],
  takesOtherMetadata: () => true,
  types: messageTypes('RocketMQ', manual),
  rules: bytesAmongFields,
  templateColumns: textColumns,
  templateOptions: () => ({ fieldDelimiter: ',' }),
});
