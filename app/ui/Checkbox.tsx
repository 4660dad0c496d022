import type { ReactNode } from "react";

export function Checkbox({
  label,
  isChecked,
  onChange,
}: {
  label: ReactNode;
  isChecked: boolean;
  onChange: (isChecked: boolean) => void;
}) {
  return (
    <label className="choice">
      <input type="checkbox" checked={isChecked} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}

interface RadiosProps<Value extends string> {
  legend: string;
  labels: Record<Value, string>;
  value: Value;
  onChange: (value: Value) => void;
}

export function Radios<Value extends string>({ legend, labels, value, onChange }: RadiosProps<Value>) {
  return (
    <fieldset>
      <legend className="pane-title">{legend}</legend>
      <div className="row choices">
        {Object.entries<string>(labels).map(([key, label]) => (
          <label key={key} className="choice">
            <input
              type="radio"
              name={legend}
              checked={key === value}
              onChange={() => onChange(key as Value)}
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
