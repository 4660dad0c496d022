import { codeText } from "../../session/prose.ts";
import { Trees } from "./trees.ts";

export const DESKTOP = { width: 800, height: 660, font: 11 };
export const PHONE = { width: 370, height: 400, font: 11 };

/** Gives the search tree of a recorded session, by default at its last step and with all of it revealed. */
export function drawing({ record, viewer }) {
  const trees = new Trees(viewer);
  return (request = {}) => {
    const { cursor = record.length, revealed = record.length } = request;
    return trees.search(Math.max(cursor, revealed)).draw({ room: DESKTOP, cursor, revealed, ...request });
  };
}

/** The texts of a mark that have one of these roles. */
export function textsOf({ shapes }, ...roles) {
  return shapes
    .filter(({ type, role }) => type === "text" && roles.includes(role))
    .map(({ code }) => codeText(code));
}
