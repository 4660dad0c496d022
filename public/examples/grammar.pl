% A grammar rule is a clause with two
% hidden arguments: the words before it and
% the words left after it. Watch the list
% shrink down each branch. The same rules
% check a sentence, complete one, or list
% them all.

sentence --> subject, verb.

subject --> [the], animal.

animal --> [owl].
animal --> [fox].

verb --> [hunts].
verb --> [sleeps].

/** <examples>
?- phrase(sentence, [the, fox, V]).
?- phrase(sentence, [owl, the, hunts]).
?- phrase(sentence, Words).
*/
