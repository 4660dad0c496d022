// Whole parts of other Prologs that Choicepoint lacks. A program that uses one is told so once, in one sentence.

import type { Diagnostic } from "../core/syntax/source.ts";
import type { Functor } from "../core/terms/term.ts";

interface Feature {
  readonly message: string;
  readonly libraries?: RegExp;
  /** Tested on `name/arity`, for a predicate that nothing defines. */
  readonly predicates?: RegExp;
  readonly evaluables?: RegExp;
  /** A clause that cannot be read is put down to the feature if it has this… */
  readonly syntax?: RegExp;
  /** …and the program has this. Without it, the same operators are more likely the student's own. */
  readonly evidence?: RegExp;
}

const FEATURES: readonly Feature[] = [
  {
    message: "Choicepoint has no CHR (Constraint Handling Rules). Run this program in SWI-Prolog or SICStus.",
    libraries: /^chr\b/,
    predicates: /^(chr_(constraint|option|type|trace|show_store)|(find|current)_chr_constraint)\//,
    syntax: /<=>|==>|\bchr_[a-z]+\b|:-\s*(constraints|handler)\b/,
    evidence: /library\(\s*chr\b|\bchr_constraint\b/,
  },
  {
    message: "Choicepoint has no CLP(B), the solver for Boolean constraints.",
    libraries: /^(clp\/)?clpb$/,
    predicates: /^(sat\/1|taut\/2|sat_count\/2|weighted_maximum\/3)$/,
    syntax: /[~#]/,
    evidence: /library\(\s*(clp\/)?clpb\b/,
  },
  {
    message: "Choicepoint has no CLP(Q) or CLP(R), the solvers for constraints in braces.",
    libraries: /^(clp\/)?(clp(q|r|qr|BNR)|simplex)$/,
    predicates: /^(\{\}\/1|entailed\/1|bb_inf\/\d)$/,
  },
  {
    message: "Choicepoint has no dicts. Use pairs, or library(assoc).",
    libraries: /^dicts$/,
    predicates: /^((get|put|del|is|select|n?b_set)_dict|dict_(pairs|create|keys)|[>:]:?<)\//,
    syntax: /\w\{\s*(\w+\s*:|\})|\b[A-Z_]\w*\.[a-z]/,
    evidence: /\w\{\s*(\w+\s*:|\})|_dict\(|\bdict_/,
  },
  {
    message: "Choicepoint has no threads: a program runs alone.",
    libraries: /^thread_?(pool|util)$/,
    predicates:
      /^(thread_(create|join|self|send|get|peek|signal|detach|exit)|mutex_|message_queue_|first_solution\/)/,
  },
  {
    message: "Choicepoint has no XPCE and no other windows. Write text with format/2 instead.",
    libraries: /^(pce(_\w+)?|tabular|autowin|tcltk)$/,
    predicates: /^(new\/2|send\/\d+|send_list\/\d|pce_\w+\/\d|tk_\w+\/\d)$/,
    syntax: /@\s*\w|:->|:<-|\w\s*\?\s*\w/,
    evidence: /library\(\s*pce|\bsend\(|\bpce_/,
  },
  {
    message: "Choicepoint has no HTTP, HTML or JSON library: a program cannot reach the network.",
    libraries: /^(http\/.*|sockets?|pengines|ssl|json)$/,
    predicates: /^(http_|html_|json_|tcp_|reply_(html|json)|html\/3)/,
    syntax: /\bhtml_meta\b|\{\|/,
    evidence: /library\(\s*http\//,
  },
  {
    message: "Choicepoint has no quasi quotations. Put the text in a string, or in a file.",
    libraries: /^quasi_quotations$/,
    predicates: /quasi_quotation/,
    syntax: /\{\|\w/,
  },
  {
    message: "Choicepoint has no rational numbers. Use floats, or a pair of integers.",
    evaluables: /^(rdiv\/2|rational(ize)?\/1)$/,
    syntax: /\b\d+r\d+\b/,
  },
  {
    message: "Choicepoint has no library(record). Write the predicates for the fields yourself.",
    libraries: /^record$/,
    syntax: /:-\s*record\s/,
  },
];

/** Each of these gives the sentence for the feature that is meant, if any is. */
export const lackBehind = {
  library: (name: string) => FEATURES.find(({ libraries }) => libraries?.test(name))?.message,
  predicate: (predicate: Functor) =>
    FEATURES.find(({ predicates }) => predicates?.test(String(predicate)))?.message,
  evaluable: (functor: Functor) =>
    FEATURES.find(({ evaluables }) => evaluables?.test(String(functor)))?.message,
  /** For the text of a clause or a query that cannot be read. */
  text: (faulty: string, program: string) =>
    FEATURES.find(
      ({ syntax, evidence }) =>
        syntax?.test(withoutProse(faulty)) && (!evidence || evidence.test(faulty) || evidence.test(program)),
    )?.message,
};

const withoutProse = (text: string) => text.replace(/%.*|\/\*[^]*?(\*\/|$)|"[^"\n]*"|'[^'\n]*'/g, " ");

/** Keeps only the first diagnostic about each feature, and none about those that `earlier` names. */
export function namedOnce(
  diagnostics: readonly Diagnostic[],
  earlier: readonly Diagnostic[] = [],
): Diagnostic[] {
  const featureOf = ({ message }: Diagnostic) => FEATURES.find((each) => message.endsWith(each.message));
  const named = new Set(earlier.map(featureOf));
  return diagnostics.filter((each) => {
    const feature = featureOf(each);
    return !feature || (!named.has(feature) && named.add(feature));
  });
}
