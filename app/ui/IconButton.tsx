import type { ComponentProps } from "react";

/** Its name is also its tooltip, with the key that does the same. */
export function IconButton({
  name,
  shortcut,
  ...props
}: ComponentProps<"button"> & { name: string; shortcut?: string }) {
  return (
    <button
      className="button quiet small icon"
      aria-label={name}
      title={shortcut ? `${name} (${shortcut})` : name}
      {...props}
    />
  );
}
