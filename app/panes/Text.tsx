import type { Code, Prose, Span } from "../../engine/protocol.ts";

export function spanClass({ isVariable, part }: Span): string {
  return `${isVariable && part !== "answer" ? "variable" : ""} ${part ?? ""}`.trim();
}

export function Spans({ code }: { code: Code }) {
  return code.map((span, i) => (
    <span key={i} className={spanClass(span)}>
      {span.text}
    </span>
  ));
}

/** Terms with commas between. A line breaks between two of them before it breaks inside one. */
export function Terms({ terms }: { terms: readonly Code[] }) {
  return (
    <code className="terms">
      {terms.map((term, i) => (
        <span key={i}>
          <span style={{ display: "inline-block" }}>
            <Spans code={term} />
            {i < terms.length - 1 && ","}
          </span>
          {i < terms.length - 1 && " "}
        </span>
      ))}
    </code>
  );
}

export function Words({ prose }: { prose: Prose }) {
  return prose.map((part, i) =>
    typeof part === "string" ? (
      part
    ) : (
      <code key={i}>
        <Spans code={part} />
      </code>
    ),
  );
}

export function formatCount(count: number): string {
  return count.toLocaleString("en");
}

/** For a `text` element of an SVG. */
export function SvgSpans({ code }: { code: Code }) {
  return code.map((span, i) => (
    <tspan key={i} className={spanClass(span)}>
      {span.text}
    </tspan>
  ));
}
