import type { Text } from '../../language/text/text';

export const editorLabel: Text = { en: 'SQL script', zh: 'SQL 脚本' };

export const editorPlaceholder: Text = {
  en: 'Paste a CREATE TABLE statement or a shared link',
  zh: '粘贴 CREATE TABLE 语句或分享链接',
};
