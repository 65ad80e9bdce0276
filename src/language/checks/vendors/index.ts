import type { Analysis } from '../../analysis';
import type { Finding } from '../../findings/finding';
import type { Environment } from '../../queries/resolved';
import type { Statement } from '../../syntax/ast';
import type { Table } from '../../tables/table';

export const checkVendorStatement: (statement: Statement, env: Environment) => Finding[] = () => [];
export const checkVendorTable: (
  table: Table,
  previous: Table | undefined,
  statement: Statement,
  env: Environment,
) => Finding[] = () => [];
export const checkVendorScript: (analysis: Analysis) => Finding[] = () => [];
