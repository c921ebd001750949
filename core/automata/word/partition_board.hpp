// The partitions that a refinement goes through, listed one under the other. Each new line is a stage.
#pragma once

#include "automata/base/step.hpp"
#include "automata/word/natural_order.hpp"

namespace automata {

class PartitionBoard {
 public:
  /// `heading` is what a line counts: rounds, or splits.
  PartitionBoard(Automaton a, std::string heading) : a_(std::move(a)), heading_(std::move(heading)) {}

  /// A partition that is the last one again is only pointed at.
  Writing add(std::vector<Ids> classes) {
    if (!board_) board_ = std::make_shared<Board>(Board{Board::Style::Table, "partition", {heading_, "Classes"}});
    classes = in_natural_order(a_, std::move(classes));
    const Id line = count_of(board_->rows);
    const std::string text = joined(classes, " ", [&](const Ids& states) { return a_.set_name(states); });
    if (line > 0 && board_->rows.back()[1].text == text) return {board_, line + 1, {{line - 1, 1}}};
    board_->rows.push_back({{std::to_string(line), line + 1}, {text, line + 1}});
    return {board_, line + 1};
  }

 private:
  Automaton a_;
  std::string heading_;
  std::shared_ptr<Board> board_;
};

}  // namespace automata
