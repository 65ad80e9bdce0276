import { expect, test } from 'vitest';
import { maskSecrets, maskValue } from './secrets';

test.each([
  [`'password' = 'hunter2'`, 'password'],
  [`accessKey='hunter2', topic='t'`, 'accessKey'],
  ["`sasl.password` /* old */ =\n 'hunter2'", 'sasl.password'],
  [`'aws.credentials.basic.secretkey' = 'it''s hunter2'`, 'aws.credentials.basic.secretkey'],
  [`'avro-confluent.basic-auth.user-info' = 'me:hunter2'`, 'avro-confluent.basic-auth.user-info'],
  [`'url' = 'jdbc:mysql://db/shop?user=me&password=hunter2&ssl=true'`, 'password'],
  [`'url' = 'jdbc:sqlserver://db;Password=hunter2;encrypt=true'`, 'Password'],
  [`'uri' = 'mongodb://me:p@hunter2@db:27017/shop'`, 'URL password'],
  [`'url' = 'jdbc:oracle:thin:me/hunter2@db:1521:x'`, 'URL password'],
  [`'properties.sasl.jaas.config' = 'a.PlainLoginModule required username="me" password="hunter2";'`, 'password'],
  [`'properties.sasl.jaas.config' = 'a.Module required password=''hunter2'';'`, 'password'],
  [`'properties.sasl.jaas.config' = 'a.Module required password=\\"hunter2\\";'`, 'password'],
  [`'header' = 'Authorization: Bearer hunter2'`, 'Authorization'],
  [`SET s3.secret-key=hunter2;`, 's3.secret-key'],
  [`-- the old password: hunter2`, 'password'],
  [`CREATE TABEL t (( 'api-key' = 'hunter2`, 'api-key'],
  [`'password' = "hunter2"`, 'password'],
  [`‘password’ = ‘hunter2’`, 'password'],
  [`{"user": "me", "token": "hunter2"}`, 'token'],
  [`'service-key' = '-----BEGIN KEY-----\nhunter2\n-----END KEY-----'`, 'service-key'],
])('masks %s', (text, label) => {
  const result = maskSecrets(text);
  expect(result.masked).toEqual([label]);
  expect(result.text).not.toContain('hunter2');
  expect(maskSecrets(result.text)).toEqual({ text: result.text, masked: [] });
});

test.each([
  `'password' = '\${secret}', accessKey = '<yourKey>', 'token' = ''`,
  `'key.format' = 'json', 'key.fields' = 'id', 'aws.credentials.provider' = 'BASIC'`,
  `'fields.password.length' = '8', 'token-endpoint' = 'https://login.example.com:443/a@b'`,
  'CREATE TABLE t (password STRING); SELECT * FROM a JOIN b ON a.token = b.token',
])('leaves %s', (text) => {
  expect(maskSecrets(text)).toEqual({ text, masked: [] });
});

test('only the secret goes', () => {
  expect(maskValue('url', 'jdbc:mysql://db/shop?password=x1&ssl=true')).toBe(
    'jdbc:mysql://db/shop?password=******&ssl=true',
  );
  expect(maskValue('Password', 'x1')).toBe('******');
  expect(JSON.parse(maskSecrets('{"token": 1234, "secret": null}').text)).toEqual({ token: '******', secret: null });
});
