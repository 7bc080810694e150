import type { VNode } from 'preact';
import { LinkedText } from './prose.page';

/** A table of names and their descriptions. */
export function TermTable({ rows }: { rows: { name: string; description: string; href?: string }[] }): VNode {
  return (
    <table>
      <tbody>
        {rows.map(({ name, description, href }) => (
          <tr>
            <th scope="row">
              {href ? (
                <a href={href}>
                  <code>{name}</code>
                </a>
              ) : (
                <code>{name}</code>
              )}
            </th>
            <td>
              <LinkedText text={description} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
