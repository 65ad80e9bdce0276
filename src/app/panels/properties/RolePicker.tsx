import type { ReactElement } from 'react';
import type { Role } from '../../../language/index';
import { pickRole, useStore } from '../../store/store';
import { useText } from '../../store/use-text';
import { roleWords } from '../parts/words';

/** A connector's options differ by role, and a table that the script does not use has none of its own. */
export function RolePicker({ tableName, choices }: { tableName: string; choices: readonly Role[] }): ReactElement {
  const t = useText();
  const picked = useStore((state) => state.roles.get(tableName));
  return (
    <label className="row small role-picker">
      <span className="muted">
        {t({ en: 'Not used in this script. Check it as', zh: '本脚本未使用此表。检查时视为' })}
      </span>
      <select
        aria-label={t({ en: 'Role', zh: '角色' })}
        value={picked ?? ''}
        onChange={(event) =>
          pickRole(
            tableName,
            choices.find((role) => role === event.target.value),
          )
        }
      >
        <option value="">{t({ en: 'any role', zh: '任意角色' })}</option>
        {choices.map((role) => (
          <option key={role} value={role}>
            {t(roleWords[role])}
          </option>
        ))}
      </select>
    </label>
  );
}
