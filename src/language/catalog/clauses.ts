import { error } from '../findings/finding';
import type { CreateTable } from '../syntax/ast';
import type { Table } from '../tables/table';
import type { Session } from './session';

/** The clauses that Apache Flink parses together and then refuses. */
export function checkClauses(statement: CreateTable, table: Table, session: Session): void {
  const { temporary, query } = statement;
  if (table.dialect !== 'flink') return;
  if (temporary && query) {
    const message = {
      en: 'CREATE TABLE AS cannot make a temporary table. Remove TEMPORARY, or create a temporary view.',
      zh: 'CREATE TABLE AS 不能创建临时表。请删除 TEMPORARY，或改为创建临时视图。',
    };
    session.report(error('schema/unsupported-clause', temporary, message));
  }
}
