title:
  en: Connector properties
  zh: 连接器属性
dialect: flink
steps:
  - title:
      en: The connector decides
      zh: 由连接器决定
    text:
      en: '`connector` picks the outside system, and with it the options that exist. Properties checks each one and says
        what it means.'
      zh: '`connector` 选定外部系统，也决定了有哪些选项可用。“属性”面板会检查每个选项并说明其含义。'
    panel: properties
    sql: |
      CREATE TABLE orders (
        id BIGINT, item STRING
      ) WITH (
        'connector' = 'kafka',
        'topic' = 'orders',
        'format' = 'json',
        'scan.startup.mode' = 'earliest-offset',
        'properties.bootstrap.servers' = 'kafka:9092'
      );
    table: orders
  - title:
      en: Keys must be exact
      zh: 键必须准确
    text:
      en: Flink refuses an option that it does not know. Properties marks `topik`, and Problems offers the nearest real
        key.
      zh: Flink 会拒绝不认识的选项。“属性”面板标出了 `topik`，“问题”中给出了最接近的正确写法。
    panel: properties
    change:
      "'topic'": "'topik'"
    shows:
      - option/unknown
  - title:
      en: Your turn
      zh: 动手练习
    text:
      en: This table should read JSON from the start of its topic. One value is wrong, and one required option is missing.
      zh: 这张表应从 Topic 的开头读取 JSON。有一个值写错了，还缺少一个必填选项。
    panel: properties
    change:
      "'topik'": "'topic'"
      "  'format' = 'json',\n": ''
      "'earliest-offset'": "'earliest'"
    exercise:
      goal:
        tables:
          - name: orders
            options:
              format: json
              scan.startup.mode: earliest-offset
      hint:
        en: Kafka carries only bytes, so it needs a `format`. Properties lists the startup modes.
        zh: Kafka 只传输字节，因此需要 `format`。“属性”面板列出了可用的启动模式。
      solution:
        "'earliest',": |-
          'earliest-offset',
            'format' = 'json',
