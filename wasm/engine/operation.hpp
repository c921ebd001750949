// A row of the table of operations. The table feeds the requests, the command line's help, the page's menu, the
// TypeScript types and the reference in docs/operations.md.
#pragma once

#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "automata/base/ids.hpp"

namespace automata::engine {

class Call;

/// What an input may be, as a set. The first six bits are in the order of the alternatives of `Value`.
using Kinds = unsigned;
inline constexpr Kinds kWord = 1U, kExpression = 2U, kBuchi = 4U, kTree = 8U, kRelation = 16U, kAlgebra = 32U,
                       kDtd = 64U, kSchema = 128U;
inline constexpr Kinds kLanguage = kWord | kExpression;
inline constexpr Kinds kAnyValue = kLanguage | kBuchi | kTree | kRelation | kAlgebra;

inline const std::vector<std::string>& kind_names() {
  static const std::vector<std::string> names{"word",     "expression", "buchi", "tree",
                                              "relation", "algebra",    "dtd",   "schema"};
  return names;
}

struct Option {
  enum class Type : std::uint8_t {
    Flag,
    Number,
    Choice,
    Text,
    State,   ///< The name of a state.
    States,  ///< An array of names, or one string with commas.
    Word,    ///< An array of symbols, or one string.
    Words,
    Files,  ///< From names to texts.
  };

  std::string name;
  Type type;
  std::string description;
  std::variant<std::monostate, bool, std::uint64_t, std::string> preset{};
  std::vector<std::string> choices{};
  std::uint64_t least = 0;
  std::uint64_t most = 0;
  Kinds only_for = kAnyValue;  ///< The kinds of first input for which the option means something.

  Option for_kinds(Kinds kinds) && {
    only_for = kinds;
    return std::move(*this);
  }
};

inline Option flag(std::string name, bool preset, std::string description) {
  return {std::move(name), Option::Type::Flag, std::move(description), preset};
}

inline Option number(std::string name, std::uint64_t preset, std::uint64_t least, std::uint64_t most,
                     std::string description) {
  return {std::move(name), Option::Type::Number, std::move(description), preset, {}, least, most};
}

/// The first choice is the default.
inline Option choice(std::string name, std::vector<std::string> choices, std::string description) {
  return {std::move(name), Option::Type::Choice, std::move(description), choices[0], choices};
}

/// What a result holds, beside the keys that the common options add.
struct Outcome {
  Kinds kinds;       ///< Of the value that is made, if any. Where there are several, the input's kind decides.
  bool is_certain;   ///< False if a "no" comes without that value.
  std::string keys;  ///< Its further keys, with spaces between. One that may be missing ends in "?".
};

inline Outcome makes(Kinds kinds, std::string keys = {}) { return {kinds, true, std::move(keys)}; }
inline Outcome may_make(Kinds kinds, std::string keys) { return {kinds, false, std::move(keys)}; }
inline Outcome tells(std::string keys) { return {0, false, std::move(keys)}; }

struct Operation {
  std::string name;
  std::string title;
  std::string description;
  std::vector<Kinds> inputs;
  Outcome outcome;
  std::vector<Option> options;
  std::function<void(Call&)> run;
};

struct Topic {
  std::string name;
  std::vector<Operation> operations;
};

// These are weak, so that one file can be compiled anew and linked before its old self. See CMakeLists.txt.
[[gnu::weak]] Topic classical_operations();
[[gnu::weak]] Topic rational_operations();
[[gnu::weak]] Topic textbook_operations();
[[gnu::weak]] Topic closures_operations();
[[gnu::weak]] Topic nonregular_operations();
[[gnu::weak]] Topic repair_operations();
[[gnu::weak]] Topic hint_operations();
[[gnu::weak]] Topic block_operations();
[[gnu::weak]] Topic compaction_operations();
[[gnu::weak]] Topic reversible_operations();
[[gnu::weak]] Topic universal_operations();
[[gnu::weak]] Topic predictable_operations();
[[gnu::weak]] Topic rectangle_operations();
[[gnu::weak]] Topic tree_operations();
[[gnu::weak]] Topic view_operations();

}  // namespace automata::engine
