import { useMemo } from "react";
import type { Picture } from "../../../../engine/protocol.ts";
import { Board } from "./Board.tsx";
import { fitTree, type Room } from "./fitting.ts";
import { Grid } from "./Grid.tsx";
import { Table } from "./Table.tsx";
import { Tree } from "./Tree.tsx";
import "./pictures.css";

const LARGEST_SCALE = 1.8;

interface Props {
  picture: Picture;
  name: string;
  room: Room;
  isLarge?: boolean;
  /** A tree is drawn whole even if it then has to scroll. */
  isWhole?: boolean;
}

export function Drawing({ picture, name, room: { width, height }, isLarge = false, isWhole = false }: Props) {
  const nodes = useMemo(
    () =>
      picture.kind !== "tree" ? [] : isWhole ? picture.nodes : fitTree(picture.nodes, { width, height }),
    [picture, isWhole, width, height],
  );
  switch (picture.kind) {
    case "board":
      return <Board picture={picture} name={name} />;
    case "grid":
      return <Grid picture={picture} name={name} />;
    case "table":
      return <Table picture={picture} name={name} width={width} isLarge={isLarge} />;
    case "tree":
      return (
        <Tree nodes={nodes} name={name} room={{ width, height }} largestScale={isLarge ? LARGEST_SCALE : 1} />
      );
  }
}
