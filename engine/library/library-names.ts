/** What `use_module(library(Name))` accepts. */
export const PRESENT_LIBRARIES: ReadonlySet<string> = new Set(
  `lists apply apply_macros between aggregate pairs ordsets assoc avl random yall strings format dif when freeze samsort
  terms error debug gensym readutil dcgs dcg/basics dcg/high_order pure_input pio date system arithmetic backcomp edinburgh
  writef solution_sequences option ugraphs heaps rbtrees queues sets occurs varnumbers time timeout ansi_term codesio
  tabling charsio ctypes listing sort statistics types quintus csv nb_set hashtable logarr reif main pprint prolog_code filesex
  file_systems thread tty readln
  clpfd clp/clpfd clpz bounds clp/bounds plunit render render/chess render/sudoku render/table render/svgtree`.split(
    /\s+/,
  ),
);
