% The work of workloads.curry for SWI-Prolog: swipl -O -g report -t halt workloads.pl -- NAME SIZE
% It prints the goal's CPU time in milliseconds, the peak memory in megabytes, and the answer.

:- use_module(library(coinduction)).
:- coinductive above_zero/1, pairs/3, bisimilar/4.

report :-
    current_prolog_flag(argv, [Name, Digits]),
    atom_number(Digits, Size),
    workload(Name, Size, Goal, Answer, Afterwards),
    call_time(once(Goal), Time),
    call(Afterwards),
    Milliseconds is Time.cpu * 1000,
    peak_megabytes(Megabytes),
    format("~3f ~w ~w~n", [Milliseconds, Megabytes, Answer]).

% The lists are built before the clock starts.
workload(distinctCells, Size, above_zero(Loop), 'True', true) :-
    numlist(1, Size, Period), looped(Period, Loop).
workload(alikeCells, Size, above_zero(Loop), 'True', true) :-
    Ones is Size - 1, copies(Ones, 1, Start), append(Start, [2], Period), looped(Period, Loop).
workload(zipCycles, Size, pairs(As, Bs, Both), 'True', (append(Skipped, Later, Both), Later == Both)) :-
    Longer is Size + 1, numlist(1, Size, A), numlist(1, Longer, B), looped(A, As), looped(B, Bs),
    Product is Size * Longer, length(Skipped, Product).
workload(unifyCycles, Size, As = Bs, 'True', true) :-
    Longer is Size + 1, copies(Size, x, A), copies(Longer, x, B), looped(A, As), looped(B, Bs).
workload(rings, Size, bisimilar(ring(Size), 0, ring(Twice), 0), 'True', true) :-
    Twice is 2 * Size.
workload(cliques, Size, bisimilar(clique(Size), 0, clique(Size), 0), 'True', true).
workload(naiveReverse, Size, backwards(List, Reversed), Length, length(Reversed, Length)) :-
    numlist(1, Size, List).
workload(permutationSort, Size, sort_above(List, 0, Sorted), Length, length(Sorted, Length)) :-
    numlist(1, Size, Rising), reverse(Rising, List).
workload(queens, Size, aggregate_all(count, fill(Rows, []), Count), Count, true) :-
    numlist(1, Size, Rows).

looped(Period, Loop) :- append(Period, Loop, Loop).

copies(Count, Item, List) :- findall(Item, between(1, Count, _), List).

above_zero([N|Ns]) :- N > 0, above_zero(Ns).

pairs([A|As], [B|Bs], [A-B|Both]) :- pairs(As, Bs, Both).

moves(ring(Size), State, [Next]) :- Next is (State + 1) mod Size.
moves(clique(Size), _, States) :- Last is Size - 1, numlist(0, Last, States).

bisimilar(G, S, H, T) :-
    moves(G, S, Ss), moves(H, T, Ts),
    maplist(left_matched(G, H, Ts), Ss),
    maplist(right_matched(G, H, Ss), Ts).

left_matched(G, H, Ts, S) :- member(T, Ts), bisimilar(G, S, H, T), !.
right_matched(G, H, Ss, T) :- member(S, Ss), bisimilar(G, S, H, T), !.

backwards([], []).
backwards([X|Xs], Reversed) :- backwards(Xs, Front), joined(Front, [X], Reversed).

joined([], Back, Back).
joined([X|Front], Back, [X|Whole]) :- joined(Front, Back, Whole).

pick([X|Xs], X, Xs).
pick([X|Xs], Picked, [X|Others]) :- pick(Xs, Picked, Others).

sort_above([], _, []).
sort_above([X|Xs], Least, [N|Sorted]) :- pick([X|Xs], N, Others), Least =< N, sort_above(Others, N, Sorted).

unattacked([], _, _).
unattacked([Other|Rest], Row, Distance) :-
    Row =\= Other + Distance, Row =\= Other - Distance,
    Further is Distance + 1, unattacked(Rest, Row, Further).

fill([], _).
fill([R|Rs], Board) :- pick([R|Rs], Row, Others), unattacked(Board, Row, 1), fill(Others, [Row|Board]).

% Only Linux tells.
peak_megabytes(Megabytes) :-
    catch(read_file_to_string('/proc/self/status', Status, []), _, fail),
    split_string(Status, "\n", "", Lines),
    member(Line, Lines), split_string(Line, ":", " \tkB", ["VmHWM", Digits]), !,
    number_string(Kilobytes, Digits), Megabytes is Kilobytes // 1024.
peak_megabytes('NaN').
