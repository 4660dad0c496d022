% Where SICStus and SWI-Prolog give one name two meanings, this is SWI-Prolog's.

%! prefix(?Prefix, ?List)  List starts with Prefix.
prefix(Prefix, List) :- append(Prefix, _, List).
