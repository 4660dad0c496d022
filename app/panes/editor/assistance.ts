// Completion, help on hover, go to definition, a variable's occurrences, and search.

import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { search, searchKeymap } from "@codemirror/search";
import type { EditorState, Extension, Text } from "@codemirror/state";
import { Decoration, EditorView, hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import type { GlossaryEntry } from "../../../engine/protocol.ts";
import { ask } from "../../worker/client.ts";
import { optionsOf } from "../../state/workspace/files.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import { arityAt, clauseAround, isAt } from "./clause-tokens.ts";
import { useLexicon } from "./highlighting.ts";
import "./assistance.css";

export { openSearchPanel } from "@codemirror/search";

const OCCURRENCE = Decoration.mark({ class: "occurrence" });

let glossary: { doc: Text; dialect: string; entries: Promise<GlossaryEntry[]> } | undefined;

function entriesFor({ doc }: EditorState): Promise<GlossaryEntry[]> {
  const { workspace } = useWorkspace.getState();
  const { dialect } = workspace;
  if (glossary?.doc !== doc || glossary.dialect !== dialect)
    glossary = {
      doc,
      dialect,
      entries: ask((engine) => engine.glossary({ ...optionsOf(workspace), program: doc.toString() })).then(
        (entries) => entries ?? [],
        () => [],
      ),
    };
  return glossary.entries;
}

function tokensAround({ doc }: EditorState, at: number) {
  const tokens = clauseAround(doc.toString(), at, useLexicon.getState());
  const words = tokens.map(({ kind }) => kind === "name" || kind === "variable" || kind === "quoted-name");
  const index = tokens.findLastIndex((token, i) => words[i] && isAt(token, at));
  return { tokens, index, token: index < 0 ? undefined : tokens[index] };
}

/** The predicates that the name at this place may stand for. */
async function meaningsAt(state: EditorState, at: number): Promise<GlossaryEntry[]> {
  const { tokens, index, token } = tokensAround(state, at);
  if (!token || token.kind === "variable") return [];
  const named = (await entriesFor(state)).filter(({ name }) => name === token.text);
  const arity = arityAt(tokens, index);
  const exact = named.filter((entry) => entry.arity === arity);
  return exact.length > 0 ? exact : named.slice(0, 3);
}

async function complete({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
  const { tokens, token } = tokensAround(state, pos);
  if (
    token
      ? !/^\p{L}/u.test(state.sliceDoc(token.from, pos)) || (!explicit && pos - token.from < 2)
      : !explicit
  )
    return null;
  const from = token?.from ?? pos;
  const { hasPrimes } = useLexicon.getState();
  const validFor = hasPrimes ? /^[\w']*$/ : /^\w*$/;
  if (token?.kind === "variable") {
    const names = tokens.filter((each) => each.kind === "variable" && each !== token).map(({ text }) => text);
    return { from, options: [...new Set(names)].map((label) => ({ label })), validFor };
  }
  const options = (await entriesFor(state))
    .filter(({ name }) => /^\p{Ll}[\p{L}\d_]*$/u.test(hasPrimes ? name.replaceAll("'", "") : name))
    .map(({ name, arity, usage, help, from }) => ({
      label: name,
      detail: `/${arity}`,
      info: help ? `${usage}\n${help}` : undefined,
      boost: from === undefined ? 0 : 50,
    }));
  return { from, options, validFor };
}

async function help(view: EditorView, pos: number): Promise<Tooltip | null> {
  const [entries, { token }] = [await meaningsAt(view.state, pos), tokensAround(view.state, pos)];
  if (!token || entries.length === 0) return null;
  const dom = document.createElement("div");
  dom.className = "predicate-help";
  for (const entry of entries) {
    dom.appendChild(document.createElement("code")).textContent = entry.usage;
    dom.appendChild(document.createElement("p")).textContent =
      entry.help ||
      (entry.from === undefined ? "" : `Defined on line ${view.state.doc.lineAt(entry.from).number}.`);
  }
  return { pos: token.from, end: token.to, above: true, create: () => ({ dom }) };
}

function goToDefinition(view: EditorView, at = view.state.selection.main.head): true {
  const { state } = view;
  void meaningsAt(state, at).then((entries) => {
    const anchor = entries.find(({ from }) => from !== undefined)?.from;
    if (anchor !== undefined && view.state.doc === state.doc)
      view.dispatch({ selection: { anchor }, scrollIntoView: true });
  });
  return true;
}

const occurrences = EditorView.decorations.compute(["selection", "doc"], (state) => {
  const { tokens, token } = tokensAround(state, state.selection.main.head);
  const same =
    token?.kind === "variable" && token.text !== "_"
      ? tokens.filter(({ kind, text }) => kind === "variable" && text === token.text)
      : [];
  return Decoration.set(same.map(({ from, to }) => OCCURRENCE.range(from, to)));
});

export function assistance(): Extension {
  return [
    // Enter must still break the line, unless the student has picked an option.
    autocompletion({ override: [complete], icons: false, selectOnOpen: false }),
    hoverTooltip(help, { hideOnChange: true, hoverTime: 500 }),
    occurrences,
    search({ top: true }),
    keymap.of([{ key: "Tab", run: acceptCompletion }, { key: "F12", run: goToDefinition }, ...searchKeymap]),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const at = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
        return at !== null && goToDefinition(view, at);
      },
    }),
  ];
}
