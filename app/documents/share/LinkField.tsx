import { useRef, useState } from "react";
import { warningOn } from "./links.ts";
import "./share.css";

export function CopyField({ label, text, isFocused }: { label: string; text: string; isFocused?: boolean }) {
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
        autoFocus={isFocused && !document.activeElement?.matches("[role=tab]")}
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <button
        className="button primary"
        aria-label={isFocused ? undefined : `Copy the ${label.toLowerCase()}`}
        onClick={() => void copy()}
      >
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
  const warning = warningOn(link);
  return (
    <>
      <CopyField label="Link" text={link} isFocused />
      {warning && <p className="caveat">{warning}</p>}
    </>
  );
}
