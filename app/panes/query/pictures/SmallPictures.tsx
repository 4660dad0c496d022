import { useEffect } from "react";
import type { Drawable } from "../../../../engine/protocol.ts";
import { useSize } from "../../../ui/use-size.ts";
import { Drawing } from "./Drawing.tsx";

/** In pixels. With its line of text, an answer then fits in the list on a laptop. */
const HEIGHT = 180;

interface Props {
  drawables: readonly Drawable[];
  onOpen: (name: string) => void;
  /** The pictures may arrive after the text, and make the list longer. */
  onDrawn?: () => void;
}

/** The pictures that the program has asked for, under the text of an answer. */
export default function SmallPictures({ drawables, onOpen, onDrawn }: Props) {
  const [{ width }, measured] = useSize();
  const isShown = width > 0;
  useEffect(() => onDrawn?.(), [onDrawn, isShown]);
  return (
    <div ref={measured} className="small-pictures">
      {drawables.map(
        ({ name, rendered }) =>
          rendered &&
          isShown && (
            <figure key={name} onClick={(event) => (event.stopPropagation(), onOpen(name))}>
              {drawables.length > 1 && (
                <figcaption>
                  <code className="variable">{name}</code>
                </figcaption>
              )}
              <div className="picture-frame" title="Open it larger">
                <Drawing picture={rendered} name={name} room={{ width, height: HEIGHT }} />
              </div>
            </figure>
          ),
      )}
    </div>
  );
}
