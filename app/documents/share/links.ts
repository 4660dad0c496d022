import { useMemo } from "react";
import * as v from "valibot";
import { useShallow } from "zustand/react/shallow";
import { fragmentOf, LinkError } from "../../../engine/pure.ts";
import { differs, useRun } from "../../state/run/store.ts";
import { useNeededFiles } from "../../state/run/use-files.ts";
import { useDisplay } from "../../state/display.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import { SharedSchema } from "../../state/workspace/workspace.ts";

/** In characters: what mail programs leave whole, what a phone reads across a room, and what any QR code holds. */
const LENGTHS = { mail: 2000, scannable: 1000, qrCode: 2953 };

const home = () => location.origin + location.pathname;

export const fitsQrCode = (link: string) => link.length <= LENGTHS.qrCode;

export function warningOn(link: string): string | null {
  if (link.length <= LENGTHS.scannable) return null;
  const qrCode = fitsQrCode(link) ? "its QR code is hard to scan" : "it is too long for a QR code";
  const mail = link.length > LENGTHS.mail ? ", and some mail programs will cut it off" : "";
  return `This link has ${link.length.toLocaleString("en")} characters: ${qrCode}${mail}. For a short one, put the program on your site and add ?src= and its address to this page’s.`;
}

/** Null unless the program is an unchanged example, or a file from a site. */
export function shortLink(): string | null {
  const { origin } = useWorkspace.getState();
  return origin && home() + origin;
}

export function snippetFor(link: string): string {
  const address = link.replace("#", "?embed#").replaceAll("&", "&amp;");
  return `<iframe src="${address}" title="Prolog, step by step" width="600" height="620" style="max-width: 100%; border: 1px solid #c3cad6; border-radius: 6px" loading="lazy"></iframe>`;
}

export function linkTo(shared: v.InferInput<typeof SharedSchema>): string | LinkError {
  try {
    return new URL(fragmentOf(v.parse(SharedSchema, shared)), home()).href;
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

/** It follows the cursor, since steps that were asked for may still be on their way. */
export function useCurrentLink(): string | LinkError {
  const workspace = useWorkspace((state) => state.workspace);
  const place = useRun(
    useShallow(({ source, cursor, replies }) =>
      differs(source, workspace) ? {} : { step: cursor, replies },
    ),
  );
  const display = useDisplay(useShallow(({ view, isFirstOnly, terms }) => ({ view, isFirstOnly, terms })));
  const files = useNeededFiles();
  return useMemo(
    () => linkTo({ ...workspace, files, score: null, attempt: "own", ...display, ...place }),
    [workspace, files, display, place],
  );
}
