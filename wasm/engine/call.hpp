// One operation at work: its inputs and options, checked against its row of the table, and what it has answered so far.
#pragma once

#include <map>

#include "automata/base/context.hpp"
#include "automata/formats/value.hpp"
#include "json.hpp"
#include "operation.hpp"

namespace automata::engine {

/// A word as it was given: its symbols, or a string that the alphabet will divide.
using GivenWord = std::variant<Spelling, std::string>;
using Files = std::map<std::string, std::string>;
using Setting = std::variant<bool, std::uint64_t, std::string, GivenWord, std::vector<GivenWord>, Files>;

class Call {
 public:
  explicit Call(Context working) : context(working) {}

  Context context;
  std::vector<Value> inputs;
  std::string source;  ///< The text of an input that is a DTD, or the content models of an XML Schema.
  std::map<std::string, Setting> options;
  std::vector<Warning> warnings;

  Json result = Json::object();
  std::optional<Value> value;  ///< What the operation made, which may be the input of another.
  std::optional<Step> reason;  ///< The evidence for a verdict, or the picture that sums a result up.

  Budget& budget() const { return context.budget(); }

  template <class Kind>
  const Kind* input_if(std::size_t index = 0) const {
    return std::get_if<Kind>(&inputs[index]);
  }

  /// The automaton itself, or that of an expression.
  Automaton automaton(std::size_t index = 0) const;

  /// The same, with blocks spelled out and ε-transitions removed.
  Automaton letters() const;

  /// The same, which must have no ε-transitions.
  Automaton block_automaton() const;

  /// The minimal DFA of the first input, made without steps.
  Automaton minimal() const;

  const Expression& expression() const { return **input_if<std::shared_ptr<const Expression>>(); }
  bool is_on_trees() const {
    return any_of(inputs, [](const Value& input) { return std::holds_alternative<Forest>(input); });
  }

  /// An automaton on words is taken as one on trees without branches.
  Forest forest(std::size_t index = 0) const;

  bool has(const std::string& option) const { return options.contains(option); }
  bool flag(const std::string& option) const { return std::get<bool>(options.at(option)); }
  Id number(const std::string& option) const { return static_cast<Id>(std::get<std::uint64_t>(options.at(option))); }
  const std::string& text(const std::string& option) const;
  Spelling word(const std::string& option, const Alphabet& alphabet) const;

  Notation notation(const std::string& option) const;

  /// The items of an option that is a list.
  Spelling names(const std::string& option) const;

  /// The option "alphabet". One name alone is divided as a word over `known` is.
  Spelling given_alphabet(const Alphabet& known) const;

  /// The value that stands at the place of a choice in `names`.
  template <class Choice>
  Choice choice(const std::string& option, std::initializer_list<std::pair<std::string_view, Choice>> names) const {
    return std::find_if(names.begin(), names.end(), [&](const auto& entry) { return entry.first == text(option); })
        ->second;
  }

  /// States of `a`, in the order given. An absent option gives none.
  Ids states(const std::string& option, const Automaton& a) const;

  /// The first state, if the option is absent.
  State state(const std::string& option, const Automaton& a) const;

  void give(Value made) { value = std::move(made); }
  void give_expression(const Expression& e, Notation notation = Notation::Textbook);

  void verdict(bool holds, Step why) {
    result.set("holds", holds);
    reason = std::move(why);
  }

  /// For a method whose board is worth seeing without its steps. If pictures are asked for, `work` is run once more,
  /// and the last step that it writes on a board with this title becomes the reason.
  void sum_up(std::string_view title, const std::function<void(Context)>& work);

 private:
  const Setting& required(const std::string& option) const;
};

/// "abb" is three symbols, and "if then" two; the longest symbol that fits is taken first. A word that has symbols
/// outside the alphabet may be a spelling of one that has none, such as a³b or \epsilon.
Spelling spell(const GivenWord& word, const Alphabet& alphabet);

/// A row's function, for a construction from one automaton.
template <class Construction>
std::function<void(Call&)> construct(Construction construction) {
  return [=](Call& call) { call.give(construction(call.automaton(), call.context)); };
}

/// A row's function, for a construction from two.
inline std::function<void(Call&)> combine(Automaton (*construction)(const Automaton&, const Automaton&, Context)) {
  return [=](Call& call) { call.give(construction(call.automaton(0), call.automaton(1), call.context)); };
}

}  // namespace automata::engine
