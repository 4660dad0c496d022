import type { ReactNode } from "react";
import "../../views/tree/tree.css";

const WIDTH = 132;

function Box({ kind = "", text }: { kind?: string; text: string }) {
  return (
    <g className={kind}>
      <rect className="box" x={8} y={8} width={WIDTH - 16} height={22} rx={5} />
      <Text className="words first" text={text} />
    </g>
  );
}

function Text({ className, text, x = WIDTH / 2 }: { className: string; text: ReactNode; x?: number }) {
  return (
    <text className={className} x={x} y={23} textAnchor="middle">
      {text}
    </text>
  );
}

function Pill({ role, text, x, width }: { role: string; text: string; x: number; width: number }) {
  return (
    <>
      <rect className={role} x={x - width / 2} y={11} width={width} height={16} rx={8} />
      <Text className={role} text={text} x={x} />
    </>
  );
}

const SIGNS: readonly (readonly [sample: ReactNode, meaning: string])[] = [
  [
    <Box key="goal" text="age(Who,A)" />,
    "A Goal: what is still to be proved. The bold subgoal comes first, and +2 stands for two more.",
  ],
  [
    <Box key="current" kind="current" text="34>=18" />,
    "The current Goal. A thick line leads to it from the query.",
  ],
  [
    <Text key="edge" className="label" text="#2 Who=bob" />,
    "On an edge: clause 2 was used, and gave Who a value. The editor’s margin has the same numbers, beside those of the lines.",
  ],
  [
    <Text
      key="copy"
      className="words variable"
      text={
        <>
          Via
          <tspan className="copy-number" dy={2.5}>
            2
          </tspan>
        </>
      }
    />,
    "The variable Via of a clause. Each use of the clause has its own, and the small number tells them apart.",
  ],
  [<Box key="answer" kind="answer-item" text="Who = bob" />, "An answer. In a large tree it is a green ✓."],
  [<Text key="failure" className="failure" text="✕ ann ≠ bob" />, "A dead end, and the reason for it."],
  [
    <g key="choice">
      <Pill role="badge" text="CHP1" x={48} width={40} />
      <Pill role="pill" text="2" x={92} width={18} />
    </g>,
    "A choice point, and a clause that waits there for its turn, on a dashed edge.",
  ],
  [
    <g key="cut" className="cut-item">
      <Pill role="pill" text="#3 cut" x={WIDTH / 2} width={54} />
    </g>,
    "A clause that a cut has removed, so it is never tried. Point at it to see which cut.",
  ],
  [
    <g key="frame">
      <rect className="frame" x={8} y={4} width={WIDTH - 16} height={30} rx={7} />
      <Text className="aside" text="findall/3" />
    </g>,
    "A search within the search, for a negation, a condition or all solutions. ■ is its success.",
  ],
  [<Box key="ahead" kind="ahead" text="age(bob,A)" />, "Paler: the run gets there after the current step."],
  [
    <path key="wedge" className="wedge" d={`M${WIDTH / 2} 5l22 28h-44z`} />,
    "Many nodes, folded to save room. A click opens them.",
  ],
];

export function Legend() {
  return (
    <dl className="definitions legend">
      {SIGNS.map(([sample, meaning]) => (
        <div key={meaning}>
          <dt>
            <svg className="tree" viewBox={`0 0 ${WIDTH} 38`}>
              <g className="items">{sample}</g>
            </svg>
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
