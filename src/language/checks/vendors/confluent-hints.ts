import type { Analysis } from '../../analysis';
import type { Finding } from '../../findings/finding';
import { warning } from '../../findings/finding';
import { findOption } from '../../tables/options';

/** "CREATE TABLE Statement": error handling belongs to the table, and a hint cannot set it. */
export function checkHintedOptions({ uses }: Analysis): Finding[] {
  return uses.flatMap(({ table, range }) => {
    const option = findOption(table, 'error-handling.mode');
    // Only a hint's options stand after the use, apart from those of CREATE TABLE AS itself.
    if (!option || option.range.start < Math.max(range.end, table.declaration.range.end)) return [];
    return warning('option/conflict', option.range, {
      en: `A hint cannot set 'error-handling.mode'. Set it on ${table.name} with ALTER TABLE.`,
      zh: `不能通过 Hint 设置 'error-handling.mode'，请用 ALTER TABLE 在 ${table.name} 上设置。`,
    });
  });
}
