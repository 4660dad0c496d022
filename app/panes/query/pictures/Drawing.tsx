import type { Picture } from "../../../../engine/protocol.ts";
import { Board } from "./Board.tsx";
import { Grid } from "./Grid.tsx";
import { Table } from "./Table.tsx";
import { Tree } from "./Tree.tsx";
import "./pictures.css";

export function Drawing({
  picture,
  name,
  isLarge = false,
}: {
  picture: Picture;
  name: string;
  isLarge?: boolean;
}) {
  switch (picture.kind) {
    case "board":
      return <Board picture={picture} name={name} />;
    case "grid":
      return <Grid picture={picture} name={name} />;
    case "table":
      return <Table picture={picture} name={name} isLarge={isLarge} />;
    case "tree":
      return <Tree picture={picture} name={name} />;
  }
}
