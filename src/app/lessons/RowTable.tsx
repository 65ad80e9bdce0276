import type { ReactElement } from 'react';
import type { Row } from '../../language/index';

export function RowTable({ label, columns, rows }: { label: string; columns?: string[]; rows: Row[] }): ReactElement {
  return (
    <table className="plain-rows">
      <caption>{label}</caption>
      {columns && (
        <thead>
          <tr>
            {columns.map((name, place) => (
              <th key={place}>{name}</th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {row.map((value, place) => (
              <td key={place}>{value ?? <i className="muted">NULL</i>}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
