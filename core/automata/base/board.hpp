// What is written on the blackboard beside the pictures of a construction: a table, or a system of equations. One board
// serves many steps. Each cell says at which stage it is written, and each step says which stage it has reached.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "automata/base/alphabet.hpp"

namespace automata {

struct Board {
  enum class Style : std::uint8_t {
    Table,      ///< The first cell of a row is its heading.
    Triangle,   ///< The same, for pairs of states. Rows differ in length.
    Equations,  ///< A row is a left side and a right side.
  };

  struct Cell {
    std::string text;
    Id stage = 0;                    ///< Blank before this stage. A row is not there before its first cell is.
    std::optional<Spelling> word{};  ///< In a triangle, the word that separates the two states.
    std::string number{};            ///< The end of the text, if that is the number of a class and no name.
  };

  Style style;
  std::string title;  ///< A key to the caption.
  std::vector<std::string> head{};
  std::vector<std::vector<Cell>> rows{};
  bool is_key = false;  ///< It says what the short names stand for that the step's own pictures have.
};

/// A board as one step sees it. The cells of just this stage are the step's own work.
struct Writing {
  std::shared_ptr<const Board> board;
  Id stage = 0;
  std::vector<std::pair<Id, Id>> used{};  ///< The row and column of each cell that the step draws on.
};

}  // namespace automata
