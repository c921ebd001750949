// Says of many candidates whether each has the right language. A word that has failed one candidate tends to fail the
// next, so those words are tried first, the latest success in front, and few candidates need the whole comparison.
#pragma once

#include "automata/rational/inclusion.hpp"
#include "automata/word/run.hpp"

namespace automata {

class Examiner {
 public:
  struct Test {
    Spelling spelling;
    Word word;  ///< Over the reference's alphabet.
    bool is_accepted;
  };

  Examiner(Automaton reference, Budget& budget) : reference_(std::move(reference)), budget_(budget) {}

  /// `may_pass(test)` is false if the candidate fails it. `make()` gives the candidate, if it comes to that.
  template <class MayPass, class Make>
  bool passes(MayPass may_pass, Make make) {
    const auto failed = std::find_if_not(tests_.begin(), tests_.end(), may_pass);
    if (failed != tests_.end()) {
      std::rotate(tests_.begin(), failed, failed + 1);
      return false;
    }
    const auto wrong = refute_equivalence(make(), reference_, budget_);
    if (wrong) tests_.push_back({wrong->word, reference_.alphabet().read(wrong->word), wrong->accepted_by == 1});
    return !wrong;
  }

  bool passes(const Automaton& a) {
    const auto may_pass = [&](const Test& test) {
      budget_.spend(Budget::kAllocation * (4 + test.word.size()));
      return run(a, test.spelling, budget_).accepted == test.is_accepted;
    };
    return passes(may_pass, [&] { return a; });
  }

 private:
  Automaton reference_;
  Budget& budget_;
  std::vector<Test> tests_;
};

}  // namespace automata
