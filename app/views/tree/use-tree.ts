import { useCallback, useEffect, useState } from "react";
import type { TreeRequest, TreeView } from "../../../engine/protocol.ts";
import { useDisplay } from "../../state/display.ts";
import { FOLLOWS, useFraming } from "../../state/framing.ts";
import { useProjection } from "../../state/run/use-projection.ts";
import type { TreeName } from "../../worker/trees.ts";
import type { Part } from "./zoom.ts";

/** Asks the worker for the tree as it is to be seen, and keeps the parts that have been zoomed in on. */
export function useTree(
  name: TreeName,
  { cursor, revealed, remarks, hidesChoices, room: { width, height, font } }: TreeRequest,
  isHeld: boolean,
) {
  const isFirstOnly = useDisplay((display) => display.isFirstOnly);
  const follows = useFraming(({ framing }) => (name.kind === "proof" ? undefined : FOLLOWS[framing]));
  const wishes = useFraming((state) => state.wishes);
  const [zoom, setZoom] = useState({ parts: [] as readonly Part[], name, wishes, cursor });
  const parts = zoom.name === name && zoom.wishes === wishes ? zoom.parts : [];
  const [part, level] = [parts.at(-1), parts.length];

  const reply = useProjection(
    useCallback(
      async (engine) => {
        const request = {
          cursor,
          revealed,
          remarks,
          hidesChoices,
          isFirstOnly,
          follows,
          room: { width, height, font },
          zoom: part && { ...part, level },
        };
        return width > 0 && height > 0 && !isHeld
          ? { cursor, part, view: await engine.tree(name, request) }
          : undefined;
      },
      [
        name,
        cursor,
        revealed,
        remarks,
        hidesChoices,
        isFirstOnly,
        follows,
        width,
        height,
        font,
        part,
        level,
        isHeld,
      ],
    ),
  );
  const [view, setView] = useState<TreeView | null>(null);
  if (reply?.view && reply.view !== view) setView(reply.view);

  // A step that leads out of the part ends the zoom.
  if (part && reply?.part === part && reply.cursor !== zoom.cursor && reply.view?.isAstray)
    setZoom({ ...zoom, parts: [] });

  const isFollowing = view?.isFollowing ?? false;
  useEffect(() => {
    if (name.kind !== "walk") useFraming.setState({ isFollowing });
  }, [isFollowing, name.kind]);
  return { view, parts, zoomTo: (parts: readonly Part[]) => setZoom({ parts, name, wishes, cursor }) };
}
