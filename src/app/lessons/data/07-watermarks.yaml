title:
  en: Event time and watermarks
  zh: 事件时间与水位线
dialect: flink
steps:
  - title:
      en: A timestamp is only data
      zh: 时间戳只是数据
    text:
      en: '`ts` says when a click happened, but to Flink it is a column like any other. The Table panel shows no event
        time, so a streaming window cannot use it.'
      zh: '`ts` 记录了点击发生的时间，但对 Flink 来说它只是普通的一列。“表结构”面板中没有事件时间，流式窗口还不能使用它。'
    panel: table
    sql: |
      CREATE TABLE clicks (
        page STRING,
        ts   TIMESTAMP(3)
      ) WITH (
        'connector' = 'kafka',
        'topic' = 'clicks',
        'format' = 'json',
        'scan.startup.mode' = 'earliest-offset',
        'properties.bootstrap.servers' = 'kafka:9092'
      );
    table: clicks
    sample: |
      {"page": "home", "ts": "2026-03-01 09:00:30"}
  - title:
      en: WATERMARK makes it time
      zh: WATERMARK 让它成为时间
    text:
      en: 'Now Table marks `ts` as event time. The watermark trails the newest `ts` by 5 seconds: that long Flink waits
        for records that come out of order.'
      zh: 现在“表结构”面板把 `ts` 标为事件时间。水位线比最新的 `ts` 晚 5 秒，也就是 Flink 等待乱序记录的时长。
    panel: table
    change:
      TIMESTAMP(3): |-
        TIMESTAMP(3),
          WATERMARK FOR ts AS ts - INTERVAL '5' SECOND
  - title:
      en: Watch it move
      zh: 观察水位线
    text:
      en:
        Under the record, Mapping shows that a click at 09:00:30 moves the watermark to 09:00:25. A window that ends by
        then can close.
      zh: “映射”面板在记录下方显示：09:00:30 的点击把水位线推进到 09:00:25。在此之前结束的窗口就可以关闭了。
    panel: mapping
  - title:
      en: Your turn
      zh: 动手练习
    text:
      en: Clicks from phones come up to 20 seconds out of order. Make `ts` the event time, and wait exactly that long.
      zh: 手机上的点击最多会乱序 20 秒。请把 `ts` 设为事件时间，并恰好等待这么久。
    panel: table
    change:
      ",\n  WATERMARK FOR ts AS ts - INTERVAL '5' SECOND": ''
    exercise:
      goal:
        tables:
          - name: clicks
            watermark: 2026-03-01 09:00:10.000
      hint:
        en: After the last column, write `WATERMARK FOR ts AS ts - INTERVAL` and the delay.
        zh: 在最后一列之后写 `WATERMARK FOR ts AS ts - INTERVAL`，再写延迟。
      solution:
        TIMESTAMP(3): |-
          TIMESTAMP(3),
            WATERMARK FOR ts AS ts - INTERVAL '20' SECOND
