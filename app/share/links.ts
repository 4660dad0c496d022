import * as v from "valibot";
import { differs, useRun } from "../run/store.ts";
import { useDisplay } from "../views/store.ts";
import { fragmentOf, LinkError } from "../workspace/link.ts";
import { useWorkspace } from "../workspace/store.ts";
import { SharedSchema } from "../workspace/workspace.ts";

export function linkTo(shared: v.InferInput<typeof SharedSchema>): string | LinkError {
  try {
    return new URL(fragmentOf(v.parse(SharedSchema, shared)), location.origin + location.pathname).href;
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

export function currentLink(): string | LinkError {
  const { workspace } = useWorkspace.getState();
  const { source, cursor, replies } = useRun.getState();
  const { view, isFirstOnly, terms } = useDisplay.getState();
  const place = differs(source, workspace) ? {} : { step: cursor, replies };
  return linkTo({ ...workspace, score: null, view, isFirstOnly, terms, ...place });
}
