// The libraries that are loaded on demand. `words.txt` lists their names, and a test keeps it up to date.

import type { Family } from "../system.ts";
import { fileLoading } from "../modules.ts";
import attributesLibrary from "./attributes.pl?raw";
import { attributes } from "./attributes.ts";
import mutationLibrary from "./mutation.pl?raw";
import { mutation } from "./mutation.ts";
import { reflection } from "./reflection.ts";
import apply from "./apply.pl?raw";
import { arithmeticFunctions } from "./arithmetic-functions.ts";
import assoc from "./assoc.pl?raw";
import blackboard from "./blackboard.pl?raw";
import { cells } from "./cells.ts";
import datesLibrary from "./dates.pl?raw";
import { dates } from "./dates.ts";
import dcgBasics from "./dcg-basics.pl?raw";
import dcgHighOrder from "./dcg-high-order.pl?raw";
import errors from "./errors.pl?raw";
import arrays from "./arrays.pl?raw";
import csv from "./csv.pl?raw";
import filesLibrary from "./files.pl?raw";
import { files } from "./files.ts";
import { grammarCalls } from "./grammar-calls.ts";
import hashTables from "./hash-tables.pl?raw";
import { hashing } from "./hashing.ts";
import reified from "./reified.pl?raw";
import heaps from "./heaps.pl?raw";
import input from "./input.pl?raw";
import limitsLibrary from "./limits.pl?raw";
import { limits } from "./limits.ts";
import lists from "./lists.pl?raw";
import messages from "./messages.pl?raw";
import numbers from "./numbers.pl?raw";
import oldNames from "./old-names.pl?raw";
import options from "./options.pl?raw";
import ordsets from "./ordsets.pl?raw";
import pairs from "./pairs.pl?raw";
import queues from "./queues.pl?raw";
import random from "./random.pl?raw";
import rbtrees from "./rbtrees.pl?raw";
import { recorded } from "./recorded.ts";
import sets from "./sets.pl?raw";
import sicstusLists from "./sicstus-lists.pl?raw";
import solutionSequences from "./solution-sequences.pl?raw";
import system from "./system.pl?raw";
import terms from "./terms.pl?raw";
import text from "./text.pl?raw";
import ugraphs from "./ugraphs.pl?raw";
import writef from "./writef.pl?raw";
import { TABLING } from "../tabling/index.ts";
import { rendering } from "./rendering.ts";

export const RARER_LIBRARIES: readonly Family[] = [
  { title: "Files of clauses", builtins: fileLoading },
  { title: "Asking about the program", builtins: reflection },
  { title: "Attributed variables", builtins: attributes, library: attributesLibrary },
  { title: "Changing terms, and cleaning up", builtins: mutation, library: mutationLibrary },
  TABLING,
  { title: "Lists", library: lists },
  { title: "More lists", library: sicstusLists, needs: "lists" },
  { title: "Apply", library: apply },
  { title: "Pairs", library: pairs },
  { title: "Ordered sets", library: ordsets },
  { title: "Unordered sets", library: sets, needs: "sets" },
  { title: "Association lists", library: assoc },
  { title: "Red-black trees", library: rbtrees },
  { title: "Heaps", library: heaps },
  { title: "Queues", library: queues, needs: "queues" },
  { title: "Arrays", library: arrays, needs: "logarr" },
  { title: "Hash tables", builtins: hashing, library: hashTables },
  { title: "Reified conditions", library: reified, needs: "reif" },
  { title: "Graphs", library: ugraphs },
  { title: "Options", library: options },
  { title: "Random numbers", library: random },
  { title: "Numbers", builtins: arithmeticFunctions, library: numbers },
  { title: "Terms", library: terms },
  { title: "Text", library: text },
  { title: "Reading text", library: input },
  { title: "Files and streams", builtins: files, library: filesLibrary },
  { title: "Comma-separated values", library: csv },
  { title: "Formatted output", library: writef },
  { title: "Messages", library: messages },
  { title: "Errors", library: errors },
  { title: "Global state", library: blackboard },
  { title: "The recorded database", builtins: recorded },
  { title: "Sequences of solutions", builtins: cells, library: solutionSequences },
  { title: "Limits", builtins: limits, library: limitsLibrary },
  { title: "Dates", builtins: dates, library: datesLibrary },
  { title: "The clock", library: system, needs: "system" },
  { title: "Lambdas and grammars", builtins: grammarCalls },
  { title: "Grammars for text", library: dcgBasics, needs: "dcg/basics" },
  { title: "Higher-order grammars", library: dcgHighOrder, needs: "dcg/high_order" },
  { title: "Old names", library: oldNames },
  { title: "Pictures of answers", builtins: rendering },
];
