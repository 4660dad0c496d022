import { useRef, useState } from "react";
import "./share.css";

export function CopyField({ label, text }: { label: string; text: string }) {
  const [outcome, setOutcome] = useState("");
  const field = useRef<HTMLInputElement>(null);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied.");
    } catch {
      field.current?.select();
      setOutcome("The browser would not copy it. It is selected, so you can copy it yourself.");
    }
  };
  return (
    <div className="copy-field">
      <input
        ref={field}
        className="field mono"
        aria-label={label}
        readOnly
        autoFocus={!document.activeElement?.matches("[role=tab]")}
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <button className="button primary" onClick={() => void copy()}>
        Copy
      </button>
      <p role="status" className="faint">
        {outcome}
      </p>
    </div>
  );
}

export function LinkField({ link }: { link: string | Error }) {
  if (link instanceof Error) return <p role="alert">{link.message}</p>;
  return <CopyField label="Link" text={link} />;
}
