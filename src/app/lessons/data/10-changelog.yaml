title:
  en: Append, upsert and retract
  zh: append、upsert 与 retract
dialect: confluent
steps:
  - title:
      en: 'Append: only facts'
      zh: append：只有事实
    text:
      en: 'A table with no key only appends. Step through the events in Changelog: append takes the insert, and refuses
        the update.'
      zh: 没有主键的表只能追加。请在“变更日志”中逐个播放事件：append 接受插入，但拒绝更新。
    panel: changelog
    sql: |
      CREATE TABLE scores (
        name   STRING,
        points BIGINT
      );
    table: scores
    events: |
      +I['Bob', 42]
      -U['Bob', 42]
      +U['Bob', 43]
  - title:
      en: 'Upsert: related by key'
      zh: upsert：按键关联
    text:
      en: A primary key makes the table upsert. In Changelog, a new value replaces the old one, and a delete is the key
        with a null value.
      zh: 有了主键，表就是 upsert 模式。在“变更日志”中，新值替换旧值，删除则是值为 null 的键。
    panel: changelog
    change:
      BIGINT: |-
        BIGINT,
          PRIMARY KEY (name)
            NOT ENFORCED
    events: |
      +I['Bob', 42]
      -U['Bob', 42]
      +U['Bob', 43]
      -D['Bob', 43]
  - title:
      en: 'Retract: related by row'
      zh: retract：按整行关联
    text:
      en:
        'Retract takes the old row back, with a flag in the header. Play to the end, then tick “Read retract as append”:
        back in append mode, the retraction reads as an insert.'
      zh: retract 通过消息头中的标志撤回旧行。播放到最后，再勾选“按 append 读取 retract”：改回 append 模式后，撤回会被读为插入。
    panel: changelog
    sql: |
      CREATE TABLE scores (
        name   STRING,
        points BIGINT
      ) WITH (
        'changelog.mode'
          = 'retract'
      );
    table: scores
    events: |
      +I['Bob', 42]
      -U['Bob', 42]
      +U['Bob', 43]
  - title:
      en: Your turn
      zh: 动手练习
    text:
      en: A count keeps changing, so `chart` refuses it. Make `chart` keep one row for each song.
      zh: 计数会不断变化，所以 `chart` 拒绝了它。请让 `chart` 为每首歌只保留一行。
    panel: table
    sql: |
      CREATE TABLE chart (
        song  STRING,
        total BIGINT
      );
      CREATE TABLE votes (song STRING NOT NULL);

      INSERT INTO chart
      SELECT song, COUNT(*) FROM votes GROUP BY song;
    table: chart
    exercise:
      goal:
        tables:
          - name: chart
            primaryKey:
              - song
            mode: upsert
        inserts:
          - into: chart
            reads:
              - votes.song
            updates: true
      hint:
        en: Flink does not check a key, so it ends in `NOT ENFORCED`.
        zh: Flink 不校验主键，所以主键要以 `NOT ENFORCED` 结尾。
      solution:
        total BIGINT: |-
          total BIGINT,
            PRIMARY KEY (song) NOT ENFORCED
