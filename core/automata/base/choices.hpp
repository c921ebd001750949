// Backtracking without recursion. A procedure that asks yes-or-no questions is simply run again and again, and gets
// every sequence of answers in turn:
//
//   Choices choices;
//   do use(build_asking(choices)); while (choices.advance());
#pragma once

#include "automata/base/ids.hpp"

namespace automata {

class Choices {
 public:
  /// The next answer of this run. A question that is new is answered no.
  bool ask() {
    if (asked_ == answers_.size()) answers_.push_back(0);
    return answers_[asked_++] != 0;
  }

  /// Prepares the next run. False if there is none.
  bool advance() {
    asked_ = 0;
    while (!answers_.empty() && answers_.back() != 0) answers_.pop_back();
    if (!answers_.empty()) answers_.back() = 1;
    return !answers_.empty();
  }

 private:
  Flags answers_;
  std::size_t asked_ = 0;
};

}  // namespace automata
