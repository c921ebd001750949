// Where an answer goes wrong on its shortest counterexample: the state at which its run takes a turn that no right word
// takes, ends too soon, is stuck, or cannot end. In the automaton of an expression, that state is one of its letters.
#pragma once

#include "automata/feedback/confrontation.hpp"
#include "automata/rational/inclusion.hpp"
#include "automata/word/trim.hpp"

namespace automata {

struct Blame {
  enum class Type : std::uint8_t {
    Strays,      ///< No right word begins with what has been read, and yet the answer can go on to accept.
    Ends,        ///< The word is accepted here, and should not be.
    Stuck,       ///< The next letter cannot be read on any way to acceptance.
    Unfinished,  ///< The word is read, and should be accepted.
  };

  Type type;
  State state;
  Spelling word;
  Id read;  ///< How many of its letters lead to the state.
};

/// `answer` has no blocks. Nothing if it is right, or accepts nothing.
inline std::optional<Blame> find_blame(const Automaton& answer, const Automaton& reference, Budget& budget) {
  const auto [a, wide] = over_one_alphabet(answer, reference, budget);
  const auto wrong = refute_equivalence(a, wide, budget);
  const StateSet useful = useful_states(a);
  if (!wrong || useful.empty()) return std::nullopt;
  const Target right(wide, budget);
  const Word word = a.alphabet().read(wrong->word);
  Closure closure(a, budget);
  StateSet arrived = intersection(a.initial(), useful);
  State c = right.start();
  for (Id read = 0;; ++read) {
    const auto blame = [&](Blame::Type type, State q) { return Blame{type, q, wrong->word, read}; };
    const StateSet current = closure.of(arrived);
    if (right.is_sink(c) && read > 0) return blame(Blame::Type::Strays, arrived.back());
    if (read == word.size() && wrong->accepted_by == 1) return blame(Blame::Type::Unfinished, arrived.back());
    if (read == word.size()) return blame(Blame::Type::Ends, intersection(current, a.finals())[0]);
    StateSet next = intersection(a.successors(current, word[read]), useful);
    if (next.empty()) return blame(Blame::Type::Stuck, arrived.back());
    arrived = std::move(next);
    c = right.next(c, word[read]);
  }
}

}  // namespace automata
