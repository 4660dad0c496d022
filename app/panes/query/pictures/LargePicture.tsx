import { ChevronLeft, ChevronRight } from "lucide-react";
import { useState } from "react";
import type { AnswerView } from "../../../../engine/protocol.ts";
import { formatCount } from "../../Text.tsx";
import { Drawing } from "./Drawing.tsx";

export interface Opened {
  /** Of the answer. */
  readonly index: number;
  /** Of the variable. */
  readonly name?: string;
}

/** One picture with all the room of a dialog, and the way to the others. */
export default function LargePicture({
  answers,
  opened,
}: {
  answers: readonly AnswerView[];
  opened: Opened;
}) {
  const [index, setIndex] = useState(opened.index);
  const [wanted, setWanted] = useState({ name: opened.name, isTree: false });
  const choices = (answers.at(index)?.drawables ?? []).flatMap(({ name, rendered, tree }) =>
    (rendered && rendered.kind !== "tree" ? [rendered, tree] : [tree]).map((picture) => ({
      name,
      picture,
      isTree: picture.kind === "tree",
    })),
  );
  const shown =
    choices.find(({ name, isTree }) => name === wanted.name && isTree === wanted.isTree) ??
    choices.find(({ name }) => name === wanted.name) ??
    choices.at(0);
  const isCut = shown?.picture.kind === "tree" && shown.picture.nodes.some(({ label }) => label === "…");
  // A disabled button would drop the focus, so the answers go round instead.
  const turn = (by: number) => setIndex((index + by + answers.length) % answers.length);

  return (
    <>
      <div className="picture-choices">
        {choices.map((choice, i) => (
          <button
            key={i}
            className="button small"
            aria-pressed={choice === shown}
            onClick={() => setWanted(choice)}
          >
            {choice.name} as a {choice.picture.kind}
          </button>
        ))}
        {answers.length > 1 && (
          <div className="picture-turning">
            <button className="button small icon" aria-label="Earlier answer" onClick={() => turn(-1)}>
              <ChevronLeft />
            </button>
            <span role="status">
              Answer {formatCount(index + 1)} of {formatCount(answers.length)}
            </span>
            <button className="button small icon" aria-label="Later answer" onClick={() => turn(1)}>
              <ChevronRight />
            </button>
          </div>
        )}
      </div>
      <div className="picture-frame large-picture" role="group" aria-label="Picture" tabIndex={0}>
        {shown ? (
          <Drawing picture={shown.picture} name={shown.name} isLarge />
        ) : (
          <p className="faint">This answer has no compound term to draw.</p>
        )}
      </div>
      {isCut && (
        <p className="faint">The term is too large to draw whole. An ellipsis stands for the rest.</p>
      )}
    </>
  );
}
