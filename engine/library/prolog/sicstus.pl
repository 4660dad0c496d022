% Where SICStus and SWI-Prolog give one name two meanings, this is SICStus's.

%! prefix(?List, ?Prefix)  List starts with Prefix.
prefix(List, Prefix) :- append(Prefix, _, List).
