import type { TablePicture } from "../../../../engine/protocol.ts";
import { formatCount, Spans } from "../../Text.tsx";

const ROWS_IN_AN_ANSWER = 8;

export function Table({ picture, name, isLarge }: { picture: TablePicture; name: string; isLarge: boolean }) {
  const rows = isLarge ? picture.rows : picture.rows.slice(0, ROWS_IN_AN_ANSWER);
  const more = picture.more + picture.rows.length - rows.length;
  return (
    <table className="picture-table" aria-label={`${name} as a table`}>
      {more > 0 && (
        <caption>
          and {formatCount(more)} more {more === 1 ? "row" : "rows"}
        </caption>
      )}
      {picture.header && (
        <thead>
          <tr>
            {picture.header.map((heading, i) => (
              <th key={i} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map((row, i) => (
          <tr key={i}>
            {row.map((cell, j) => (
              <td key={j}>
                <code>
                  <Spans code={cell} />
                </code>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
