% A rule with => applies only if the call
% matches its head as it stands: none of
% the call's variables gets bound. The first
% rule whose guard holds is the only one
% used, and if none does, that is an error.

fare(child, Fare) => Fare = 1.
fare(adult(Age), Fare), Age >= 65 =>
    Fare = 2.
fare(adult(_), Fare) => Fare = 3.

% Ordinary clauses guess who is asking.
price(child, 1).
price(adult(_), 3).

/** <examples>
?- fare(adult(70), Fare).
?- fare(adult(30), Fare).
?- fare(Who, Fare).
?- price(Who, Price).
*/
