// What a construction reports about itself. A step is a type, some named facts and the pictures to show beside them:
//
//   Step("subset.edge").with("from", "{p,q}").show(Panel(nfa).mark(Role::Source, {p, q}))
//
// The core never words a step; the sentence for each type is in wasm/src/wording. A verdict gives its reason in the
// same form.
#pragma once

#include <concepts>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "automata/base/automaton.hpp"
#include "automata/base/board.hpp"

namespace automata {

class Expression;
class TreeAutomaton;
struct Tree;
struct Decomposition;

using Forest = std::shared_ptr<const TreeAutomaton>;
using Figure = std::variant<Automaton, std::shared_ptr<const Expression>, Forest, std::shared_ptr<const Tree>,
                            std::shared_ptr<const Decomposition>>;

template <class T>
std::shared_ptr<const T> shared(T value) {
  return std::make_shared<const T>(std::move(value));
}

enum class Role : std::uint8_t {
  Source,  ///< What the step starts from.
  Focus,   ///< What it makes or looks at.
  Fault,   ///< What is wrong, or is taken away.
};

/// `items` are states, nodes of an expression or a tree, or rectangles; `edges` are transitions or rules, by index.
struct Mark {
  Role role;
  Ids items;
  Ids edges;
};

struct Panel {
  Figure figure;
  std::string title{};  ///< A key to the caption, where the figure is not simply an input or the result.
  std::vector<Mark> marks{};
  std::vector<Ids> groups{};         ///< Classes of states to shade.
  std::vector<std::string> notes{};  ///< A few words beside each state or node.
  bool grows = false;                ///< Only what this step or an earlier one has marked is there yet.
  std::optional<Automaton> frame{};  ///< States stand where those of the same name stand in this automaton.
  Id rule_count = 0;                 ///< Of a tree automaton, whose class is not known here.

  explicit Panel(Figure shown, std::string caption = {}) : figure(std::move(shown)), title(std::move(caption)) {}

  template <std::same_as<Forest> Shown>
  explicit Panel(const Shown& forest, std::string caption = {})
      : figure(forest), title(std::move(caption)), rule_count(count_of(forest->rules())) {}

  Panel& mark(Role role, Ids items, Ids edges = {}) {
    marks.push_back({role, std::move(items), std::move(edges)});
    return *this;
  }

  /// For an automaton on words. Transitions that it lacks are passed over.
  Panel& mark_edges(Role role, const Transitions& transitions) {
    Ids edges = mapped(transitions, [&](const Transition& t) { return std::get<Automaton>(figure).index_of(t); });
    std::erase(edges, kNone);
    return mark(role, {}, std::move(edges));
  }

  Panel& shade(std::vector<Ids> classes) {
    groups = std::move(classes);
    return *this;
  }

  Panel& annotate(std::vector<std::string> texts) {
    notes = std::move(texts);
    return *this;
  }

  Panel& growing() {
    grows = true;
    return *this;
  }

  Panel& within(const Automaton& automaton) {
    frame = automaton;
    return *this;
  }
};

using Fact = std::variant<bool, std::int64_t, std::string, std::vector<std::string>, std::vector<Spelling>>;

struct Step {
  std::string type;
  std::vector<std::pair<std::string, Fact>> facts{};
  std::vector<Panel> panels{};
  Id depth = 0;                      ///< In a recursive construction, how far down the step is.
  std::optional<Writing> writing{};  ///< The record that the method keeps.
  std::optional<Writing> working{};  ///< How this step is worked out. Where there is one, it is what a page shows.
  std::optional<Panel> joint{};      ///< Its pictures of before and after in one, for where there is no room for both.

  explicit Step(std::string step_type) : type(std::move(step_type)) {}

  /// Replaces a fact of the same name.
  Step& with(const char* name, Fact fact) {
    std::erase_if(facts, [&](const auto& entry) { return entry.first == name; });
    facts.emplace_back(name, std::move(fact));
    return *this;
  }

  template <std::unsigned_integral Number>
  requires(!std::same_as<Number, bool>) Step& with(const char* name, Number number) {
    return with(name, Fact(static_cast<std::int64_t>(number)));
  }

  Step& show(const Panel& panel) {
    panels.push_back(panel);
    return *this;
  }

  Step& write(Writing shown) {
    writing = std::move(shown);
    return *this;
  }

  Step& work(Writing shown) {
    working = std::move(shown);
    return *this;
  }
};

}  // namespace automata
