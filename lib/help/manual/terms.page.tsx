import type { VNode } from 'preact';
import { Linked } from './prose.page';

/** Names, each beside what it means. */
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
              <Linked text={description} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
