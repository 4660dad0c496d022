% What SICStus's library(system) has under an everyday word.

%! now(?Stamp)  Stamp is the whole seconds since the start of 1970.
now(Stamp) :- get_time(Exact), Stamp is floor(Exact).
