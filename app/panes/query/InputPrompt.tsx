import { useState, type SubmitEvent } from "react";
import { reply } from "../../state/run/actions.ts";

export function InputPrompt({ wanted }: { wanted: "term" | "line" }) {
  const [text, setText] = useState("");
  const send = (event: SubmitEvent) => {
    event.preventDefault();
    const needsFullStop = wanted === "term" && text.trim() !== "" && !text.trimEnd().endsWith(".");
    reply(`${text}${!needsFullStop ? "" : /[\w)\]}'"]$/.test(text) ? "." : " ."}\n`);
    setText("");
  };
  return (
    <form className="input-prompt" onSubmit={send}>
      <p>The program asks for {wanted === "term" ? "a term" : "a line of text"}.</p>
      <input
        aria-label="Input"
        autoFocus
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <button className="button small primary">Send</button>
      <button className="button small" type="button" title="Give end_of_file" onClick={() => reply(null)}>
        No more
      </button>
    </form>
  );
}
