// The plans that several constructions share: short names for long ones, and a grid for pairs.
#pragma once

#include <array>
#include <map>

#include "automata/base/context.hpp"
#include "automata/word/natural_order.hpp"

namespace automata {

inline Plan plan_of(const Automaton& a);

/// What each state of `a` is called in its picture.
/// Its plan may ask the same of its own sources, so only the last few generations are followed.
inline std::function<std::string(State)> shown_names(const Automaton& a) {
  constexpr Id kDeepest = 3;
  thread_local Id depth = 0;
  struct Deeper {
    Deeper() { ++depth; }
    ~Deeper() { --depth; }
  } const deeper;
  Spelling names = depth <= kDeepest && Trace::can_show(a) ? plan_of(a).names : Spelling{};
  return [own = a, names = std::move(names)](State q) { return names.empty() ? own.name(q) : names[q]; };
}

/// A, B, C; or, where those are symbols or the names of states in a source, S0, S1, S2 or the like.
inline std::vector<std::string> short_names_for(const Automaton& a) {
  std::vector<std::string> taken = a.alphabet().symbols();
  for (const Automaton& source : a.lineage().sources) {
    if (Trace::can_show(source)) append(taken, mapped(all_ids(source.size()), shown_names(source)));
  }
  make_set(taken);
  const auto is_taken = [&](const std::string& name) { return std::binary_search(taken.begin(), taken.end(), name); };
  std::vector<std::string> names = mapped(all_ids(a.size()), [](State q) {
    return static_cast<char>('A' + q % 26) + (q < 26 ? "" : std::to_string(q / 26));
  });
  for (std::string stem = "S"; any_of(names, is_taken); stem += "′")
    names = mapped(all_ids(a.size()), [&](State q) { return stem + std::to_string(q); });
  return names;
}

/// The states are written as `names`, unless one of these has more than `longest` characters.
inline Plan named_plan(const Automaton& a, std::vector<std::string> names, Id longest = 7) {
  if (all_of(names, [&](const std::string& name) { return count_code_points(name) <= longest; }))
    return {.names = std::move(names)};
  Plan plan{.names = short_names_for(a)};
  for (State q = 0; q < a.size(); ++q) plan.key.emplace_back(plan.names[q], names[q]);
  return plan;
}

inline Lineage with_plan(Lineage lineage, decltype(Lineage::plan) plan) {
  lineage.plan = std::move(plan);
  return lineage;
}

inline Plan plan_of_expressions(const Automaton& a) { return named_plan(a, a.names(all_ids(a.size()))); }

inline Plan plan_of_subsets(const Automaton& a) {
  const Automaton& source = a.lineage().sources[0];
  const auto name = shown_names(source);
  return named_plan(a, mapped(all_ids(a.size()), [&](State q) {
                      Spelling members = mapped(a.origins(q), name);
                      sort_by(members, natural_key);
                      return members.empty() ? "∅" : "{" + joined(members, ",") + "}";
                    }));
}

/// An automaton's own plan. Without one, states that have kept their names are drawn as they were before.
inline Plan plan_of(const Automaton& a) {
  constexpr Id kGenerations = 4;
  const Automaton* elder = &a;
  for (Id up = 0; up < kGenerations && !elder->lineage().plan && elder->lineage().sources.size() == 1; ++up)
    elder = elder->lineage().sources.data();
  if (!elder->lineage().plan || !Trace::can_show(*elder)) return {};
  Plan old = elder->lineage().plan(*elder);
  if (elder == &a) return old;

  std::map<std::string, State> old_states;
  for (State q = 0; q < elder->size(); ++q) old_states.emplace(elder->name(q), q);
  Plan plan;
  for (State q = 0; q < a.size() && !old.names.empty(); ++q) {
    const auto found = old_states.find(a.name(q));
    plan.names.push_back(found == old_states.end() ? a.name(q) : old.names[found->second]);
    if (found != old_states.end() && !old.key.empty()) plan.key.push_back(old.key[found->second]);
    if (found != old_states.end() && !old.cells.empty()) plan.cells.push_back(old.cells[found->second]);
  }
  if (as_set(plan.names).size() < a.size()) return {};
  if (plan.cells.empty() || as_set(plan.cells).size() < a.size()) return {.names = plan.names, .key = plan.key};
  plan.rows = std::move(old.rows);
  plan.columns = std::move(old.columns);
  return plan;
}

/// A row for each state of the first source that takes part, and a column for each of the second; the initial first.
inline Plan plan_of_pairs(const Automaton& a) {
  constexpr Id kLongestPair = 11;
  const std::array names{shown_names(a.lineage().sources[0]), shown_names(a.lineage().sources[1])};
  const auto pair = [&](State q) {
    return "(" + names[0](a.origins(q, 0)[0]) + "," + names[1](a.origins(q, 1)[0]) + ")";
  };
  Plan plan = named_plan(a, mapped(all_ids(a.size()), pair), kLongestPair);
  const auto axis = [&](Id side, std::vector<std::string>& headings) {
    const Automaton& factor = a.lineage().sources[side];
    const Ids origins = mapped(all_ids(a.size()), [&](State q) { return a.origins(q, side)[0]; });
    Ids order = in_natural_order(factor, as_set(origins));
    sort_by(order, [&](State p) { return !factor.is_initial(p); });
    headings = mapped(order, names[side]);
    return mapped(origins, [&](State p) -> Id { return std::find(order.begin(), order.end(), p) - order.begin(); });
  };
  const Ids rows = axis(0, plan.rows);
  const Ids columns = axis(1, plan.columns);
  for (State q = 0; q < a.size(); ++q) plan.cells.emplace_back(rows[q], columns[q]);
  return plan;
}

/// What the states of an automaton are called in its pictures, and what a sentence adds to say who they are.
class ShownNames {
 public:
  explicit ShownNames(const Automaton& a) : own_(a.names(all_ids(a.size()))), plan_(plan_of(a)) {
    if (plan_.names.empty()) plan_.names = own_;
  }

  bool differ() const { return plan_.names != own_; }
  bool are_short() const { return plan_.key.size() == own_.size() && !own_.empty(); }
  const std::string& operator[](State q) const { return plan_.names[q]; }

  /// As in "B = {1,2,3}".
  std::string in_full(State q) const { return are_short() ? (*this)[q] + " = " + plan_.key[q].second : (*this)[q]; }

  /// Adds the facts `fromShown` and `toShown`, and `fromShort` and `toShort` if there are short names.
  Step& tell(Step& step, State from, const StateSet& to) const {
    if (from != kNone) step.with("fromShown", in_full(from));
    if (are_short() && from != kNone) step.with("fromShort", (*this)[from]);
    if (are_short() && !to.empty()) step.with("toShort", (*this)[to[0]]);
    return step.with("toShown", mapped(to, [&](State q) { return in_full(q); }));
  }

 private:
  std::vector<std::string> own_;
  Plan plan_;
};

}  // namespace automata
