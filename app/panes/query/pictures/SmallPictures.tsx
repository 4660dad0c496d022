import { useEffect } from "react";
import type { Drawable } from "../../../../engine/protocol.ts";
import { Drawing } from "./Drawing.tsx";

interface Props {
  drawables: readonly Drawable[];
  onOpen: (name: string) => void;
  /** The pictures may arrive after the text, and make the list longer. */
  onDrawn?: () => void;
}

/** The pictures that the program has asked for, under the text of an answer. */
export default function SmallPictures({ drawables, onOpen, onDrawn }: Props) {
  useEffect(() => onDrawn?.(), [onDrawn]);
  return (
    <div className="small-pictures">
      {drawables.map(
        ({ name, rendered }) =>
          rendered && (
            <figure key={name} onClick={(event) => (event.stopPropagation(), onOpen(name))}>
              {drawables.length > 1 && (
                <figcaption>
                  <code className="variable">{name}</code>
                </figcaption>
              )}
              <div className="picture-frame" title="Open it larger" tabIndex={-1}>
                <Drawing picture={rendered} name={name} />
              </div>
            </figure>
          ),
      )}
    </div>
  );
}
