import { code, codeText, type Code, type Span } from "../../../session/prose.ts";

function cutAfter(character: string, piece: Code): Code[] {
  const parts: Span[][] = [[]];
  for (const span of piece) {
    for (const text of span.text.split(new RegExp(`(?<=${character})`))) {
      parts[parts.length - 1].push({ ...span, text });
      if (text.endsWith(character)) parts.push([]);
    }
  }
  return parts;
}

/** Cuts a piece at its spaces, and what is still too long at its commas. */
function fragments(piece: Code, width: number): Code[] {
  return cutAfter(" ", piece).flatMap((word) =>
    codeText(word).length > width ? cutAfter(",", word) : [word],
  );
}

/** Fills lines with pieces, with a comma after each but the last. Only a piece that is too long for a line is broken. */
export function wrapped(pieces: readonly Code[], width: number): Code[] {
  const lines: Code[] = [];
  const add = (part: Code, space: Code) => {
    const joined = [...(lines.at(-1) ?? []), ...space, ...part];
    if (lines.length > 0 && codeText(joined).length <= width) lines[lines.length - 1] = joined;
    else lines.push(part);
  };
  pieces.forEach((bare, i) => {
    const parts = codeText(bare).length > width ? fragments(bare, width) : [bare];
    const comma = i < pieces.length - 1 ? code(",") : [];
    parts.forEach((part, j) =>
      add(j === parts.length - 1 ? [...part, ...comma] : part, j === 0 ? code(" ") : []),
    );
  });
  return lines;
}

/** Leaves out the last pieces until the rest fit. */
export function wrapInto(lineCount: number, pieces: readonly Code[], width: number): Code[] {
  let lines = wrapped(pieces, width);
  for (let count = pieces.length - 1; lines.length > lineCount && count >= 1; count--) {
    lines = wrapped([...pieces.slice(0, count), code("…")], width);
  }
  return lines;
}
