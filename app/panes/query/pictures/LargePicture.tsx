import { ChevronLeft, ChevronRight } from "lucide-react";
import { useState } from "react";
import type { AnswerView, Picture } from "../../../../engine/protocol.ts";
import { useSize } from "../../../ui/use-size.ts";
import { formatCount, Terms } from "../../Text.tsx";
import { Drawing } from "./Drawing.tsx";
import { ELLIPSIS, fitTree } from "./fitting.ts";

export interface Opened {
  /** Of the answer. */
  readonly index: number;
  /** Of the variable. */
  readonly name: string;
}

type Form = Picture["kind"] | "text";

const FORMS: Record<Form, string> = {
  board: "Board",
  grid: "Grid",
  table: "Table",
  tree: "Tree",
  text: "Text",
};

/** One picture with all the room of a dialog, and the way to the others. */
export function LargePicture({ answers, opened }: { answers: readonly AnswerView[]; opened: Opened }) {
  const [index, setIndex] = useState(opened.index);
  const [name, setName] = useState(opened.name);
  const [form, setForm] = useState<Form | null>(null);
  const [isWhole, setWhole] = useState(false);
  const [room, frame] = useSize();

  const { drawables = [], bindings = [] } = answers.at(index) ?? {};
  const value = drawables.find((each) => each.name === name) ?? drawables.at(0);
  const pictures = value ? [...new Set([value.rendered ?? value.tree, value.tree])] : [];
  const picture =
    form === "text" ? undefined : (pictures.find(({ kind }) => kind === form) ?? pictures.at(0));
  const nodes = picture?.kind === "tree" && room.width > 0 ? picture.nodes : null;

  return (
    <>
      <div className="picture-choices">
        {drawables.length > 1 && (
          <div role="group" aria-label="Variable">
            {drawables.map((each) => (
              <Choice
                key={each.name}
                label={each.name}
                isOn={each === value}
                onChoose={() => setName(each.name)}
              />
            ))}
          </div>
        )}
        {value && (
          <div role="group" aria-label="Form">
            {[...pictures.map(({ kind }) => kind), "text" as const].map((kind) => (
              <Choice
                key={kind}
                label={FORMS[kind]}
                isOn={kind === (picture?.kind ?? "text")}
                onChoose={() => setForm(kind)}
              />
            ))}
          </div>
        )}
        {answers.length > 1 && <Turning index={index} count={answers.length} onTurn={setIndex} />}
      </div>
      <div ref={frame} className="picture-frame large-picture" role="group" aria-label="Picture" tabIndex={0}>
        {value && picture ? (
          room.width > 0 && (
            <Drawing picture={picture} name={value.name} room={room} isLarge isWhole={isWhole} />
          )
        ) : (
          <p>
            {bindings.length === 0 && "This answer has nothing to draw."}
            <Terms terms={bindings.filter(([{ text }]) => !value || text === value.name)} />
          </p>
        )}
      </div>
      {picture?.kind === "tree" && (
        <div className="picture-note">
          <p className="faint">
            The arguments of a term hang from its name, and the elements of a list from […].
            {picture.nodes.some(({ label }) => label === ELLIPSIS) &&
              " An ellipsis stands for the rest of a large term."}
          </p>
          {nodes && fitTree(nodes, room) !== nodes && (
            <Choice label="Show what does not fit" isOn={isWhole} onChoose={() => setWhole(!isWhole)} />
          )}
        </div>
      )}
    </>
  );
}

function Choice({ label, isOn, onChoose }: { label: string; isOn: boolean; onChoose: () => void }) {
  return (
    <button className="button small" aria-pressed={isOn} onClick={onChoose}>
      {label}
    </button>
  );
}

function Turning({
  index,
  count,
  onTurn,
}: {
  index: number;
  count: number;
  onTurn: (index: number) => void;
}) {
  // A disabled button would drop the focus, so the answers go round instead.
  const turn = (by: number) => onTurn((index + by + count) % count);
  return (
    <div className="picture-turning">
      <button className="button small icon" aria-label="Earlier answer" onClick={() => turn(-1)}>
        <ChevronLeft />
      </button>
      <span role="status">
        Answer {formatCount(index + 1)} of {formatCount(count)}
      </span>
      <button className="button small icon" aria-label="Later answer" onClick={() => turn(1)}>
        <ChevronRight />
      </button>
    </div>
  );
}
