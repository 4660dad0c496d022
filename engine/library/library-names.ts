/** What `use_module(library(Name))` accepts. */
export const PRESENT_LIBRARIES: ReadonlySet<string> = new Set(
  `lists apply apply_macros between aggregate pairs ordsets assoc avl random yall strings format dif when freeze samsort
  terms error debug gensym readutil dcgs`.split(/\s+/),
);
