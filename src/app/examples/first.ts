import type { Example } from './example';
import { withComment } from './example';

export const firstExample: Example = {
  id: 'first-job',
  dialect: 'flink',
  title: { en: 'A first job', zh: '第一个作业' },
  about: {
    en: 'JSON orders from Kafka, with event time, filtered and printed.',
    zh: '从 Kafka 读取带事件时间的 JSON 订单，过滤后打印。',
  },
  sql: withComment(
    {
      en: 'Edit this job, or paste your own.',
      zh: '修改这个作业，或粘贴你自己的脚本。',
    },
    `
CREATE TABLE orders (
  order_id   BIGINT NOT NULL,
  customer   STRING COMMENT 'Who placed it',
  amount     DECIMAL(10, 2),
  ordered_at TIMESTAMP(3),
  WATERMARK FOR ordered_at AS ordered_at - INTERVAL '5' SECOND
) WITH (
  'connector' = 'kafka',
  'topic' = 'orders',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);

CREATE TABLE big_orders (
  customer STRING,
  amount   DECIMAL(10, 2)
) WITH ('connector' = 'print');

INSERT INTO big_orders
SELECT customer, amount FROM orders WHERE amount > 100;`,
  ),
  table: 'orders',
  samples: {
    orders: `{"customer": "Ada", "order_id": 1001, "amount": 129.90, "ordered_at": "2026-03-01 09:15:00"}
{"customer": "Lin", "order_id": 1002, "amount": 18.5, "ordered_at": "2026-03-01 09:15:04", "coupon": "SPRING"}
{"customer": "Omar", "order_id": 1003, "amount": 240, "ordered_at": "2026-03-01 09:15:11"}`,
  },
  codes: [],
};
