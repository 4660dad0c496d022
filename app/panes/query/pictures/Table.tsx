import type { TablePicture } from "../../../../engine/protocol.ts";
import { formatCount, Spans } from "../../Text.tsx";
import { fitTable } from "./fitting.ts";

const ROWS_IN_AN_ANSWER = 7;
/** In pixels. */
const LARGEST_FONT = { small: 13, large: 18 };

interface Props {
  picture: TablePicture;
  name: string;
  width: number;
  /** It has all its rows and columns, and may scroll. */
  isLarge: boolean;
}

const moreOf = (count: number, noun: string) =>
  count > 0 ? [`${formatCount(count)} more ${noun}${count === 1 ? "" : "s"}`] : [];

export function Table({ picture, name, width, isLarge }: Props) {
  const rows = isLarge ? picture.rows : picture.rows.slice(0, ROWS_IN_AN_ANSWER);
  const fit = fitTable({ header: picture.header, rows }, width, LARGEST_FONT[isLarge ? "large" : "small"]);
  const count = isLarge ? rows[0].length : fit.count;
  const more = [
    ...moreOf(picture.more + picture.rows.length - rows.length, "row"),
    ...moreOf(rows[0].length - count, "column"),
  ];
  return (
    <table className="picture-table" aria-label={`${name} as a table`} style={{ fontSize: fit.fontSize }}>
      {more.length > 0 && <caption>and {more.join(" and ")}</caption>}
      {picture.header && (
        <thead>
          <tr>
            {picture.header.slice(0, count).map((heading, i) => (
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
            {row.slice(0, count).map((cell, j) => (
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
