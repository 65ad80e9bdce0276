title:
  en: Names, letter case and backquotes
  zh: 名称、大小写与反引号
dialect: blink
steps:
  - title:
      en: Blink ignores case
      zh: Blink 不区分大小写
    text:
      en:
        '`console` and `CONSOLE` are one table, and keywords may be in any case too. The Table panel keeps the spelling
        of the declaration. Apache Flink differs: there, names are case-sensitive.'
      zh: '`console` 和 `CONSOLE` 是同一张表，关键字也不区分大小写。“表结构”面板保留声明时的写法。Apache Flink 则不同，它的名称区分大小写。'
    panel: table
    sql: |
      create table console (bike varchar)
      with (type = 'print');

      INSERT INTO CONSOLE SELECT 'B-204';
  - title:
      en: The store may not
      zh: 外部存储可能区分
    text:
      en: Tablestore is case-sensitive. Its field is `SERIAL`, so the column `serial` finds nothing, and Mapping shows
        NULL. Backquotes keep a name's exact spelling.
      zh: 表格存储区分大小写。字段名是 `SERIAL`，所以列 `serial` 找不到对应字段，“映射”面板显示 NULL。反引号可以保留名称的原样写法。
    panel: mapping
    sql: |
      CREATE TABLE devices (
        serial VARCHAR,
        model  VARCHAR
      ) WITH (
        type = 'ots', instanceName = 'fleet',
        endPoint = 'https://fleet.example.com',
        tableName = 'devices', tunnelName = 'class',
        accessId = '${id}', accessKey = '${key}'
      );
    table: devices
    sample: |
      {"SERIAL": "A1", "model": "Kite"}
  - title:
      en: Your turn
      zh: 动手练习
    text:
      en: The store now spells its fields `SERIAL` and `Model`. Declare both in backquotes, so that neither is NULL.
      zh: 现在存储中的字段名是 `SERIAL` 和 `Model`。请用反引号声明这两列，使它们都不为 NULL。
    panel: mapping
    sample: |
      {"SERIAL": "A1", "Model": "Kite"}
    exercise:
      goal:
        tables:
          - name: devices
            columns:
              - '`SERIAL`'
              - '`Model`'
            options:
              type: ots
            rows:
              - - A1
                - Kite
      hint:
        en: 'Copy the spelling, and put it in backquotes: `` `SERIAL` ``.'
        zh: 照抄字段的写法，并加上反引号：`` `SERIAL` ``。
      solution:
        serial VARCHAR: '`SERIAL` VARCHAR'
        model  VARCHAR: '`Model`  VARCHAR'
