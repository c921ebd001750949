// Steps that many constructions share.
#pragma once

#include <array>
#include <map>
#include <string>

#include "automata/base/context.hpp"
#include "automata/word/plans.hpp"
#include "automata/word/properties.hpp"
#include "automata/word/symbol_class.hpp"

namespace automata {

/// What one step of an exploration follows: a label, or a whole class of letters that lead to the same states.
struct Move {
  Ids labels;
  StateSet targets;
  Spelling name;
};

inline std::vector<Move> moves_from(const Automaton& a, State q) {
  std::vector<Move> moves;
  std::map<StateSet, Word> alike;
  for_each_label(a.edges(q), [&](Label label, Edges edges) {
    moves.push_back({{label}, targets_of(edges), a.alphabet().spell_label(label)});
    if (is_symbol(label)) alike[moves.back().targets].push_back(label);
  });
  for (Move& move : moves) {
    const Word& letters = alike[move.targets];
    if (letters.empty() || letters[0] != move.labels[0]) continue;
    const SymbolClass set = classes::class_of(mapped(letters, [&](Symbol s) { return a.alphabet()[s]; }), a.alphabet());
    if (set.is_negated || classes::has_run(set.listed, kShortestRange)) {
      move = {letters, move.targets, {classes::write_class(set, false)}};
    } else {
      alike[move.targets].clear();
    }
  }
  std::erase_if(moves, [&](const Move& move) {
    const Word& letters = alike[move.targets];
    return !letters.empty() && is_symbol(move.labels[0]) && letters[0] != move.labels[0];
  });
  return moves;
}

/// The table of transitions, as it grows with an exploration. A row is marked → if it is initial, and * if it is final.
class GrowingTable {
 public:
  /// There is no table where it would be too wide, or where some label is no letter. `nothing` stands for no target.
  /// With `shown`, it has the names of the picture, is their key, and is the steps' working.
  GrowingTable(const Automaton& a, std::string title, const char* nothing, const ShownNames* shown = nullptr)
      : a_(a), is_working_(shown) {
    constexpr Id kMostLetters = 8;
    if (a.alphabet().size() > kMostLetters || !has_only_letters(a) || (shown && !shown->differ())) return;
    board_ = std::make_shared<Board>(Board{Board::Style::Table, std::move(title), {"State"}});
    board_->is_key = shown;
    append(board_->head, a.alphabet().symbols());
    const auto name = [&](State q) { return shown ? (*shown)[q] : a.name(q); };
    for (State q = 0; q < a.size(); ++q) {
      const std::string signs = std::string(a.is_initial(q) ? "→ " : "") + (a.is_final(q) ? "* " : "");
      board_->rows.push_back({{signs + (shown ? shown->in_full(q) : a.name(q)), kNone}});
      for (Symbol letter = 0; letter < a.alphabet().size(); ++letter) {
        const StateSet targets = targets_of(a.edges(q, letter));
        board_->rows.back().push_back({targets.empty() ? nothing : joined(targets, ", ", name), kNone});
      }
    }
  }

  /// Begins a stage, in which `fresh` get their rows, and the row `from` its cells for `letters`.
  void write(Step& step, const StateSet& fresh, State from = kNone, const Word& letters = {}) {
    if (!board_) return;
    ++stage_;
    for (State q : fresh) board_->rows[q][0].stage = stage_;
    for (Symbol letter : letters) board_->rows[from][letter + 1].stage = stage_;
    // A cell without a target has no step. It is written once all that comes before it is.
    const Id letter_count = a_.alphabet().size();
    for (; written_ < a_.size() * letter_count; ++written_) {
      const State q = written_ / letter_count;
      const Symbol letter = written_ % letter_count;
      Id& stage = board_->rows[q][letter + 1].stage;
      if (stage == kNone && !a_.edges(q, letter).empty()) break;
      stage = std::min(stage, stage_);
    }
    Writing writing{board_, stage_};
    if (from != kNone) writing.used = {{from, 0}};
    (is_working_ ? step.working : step.writing) = std::move(writing);
  }

 private:
  Automaton a_;
  bool is_working_;
  std::shared_ptr<Board> board_;
  Id stage_ = 0;
  Id written_ = 0;  // cells, row by row
};

/// Explains a construction that explored its states in order, from the initial ones, following each label in turn.
/// The steps are `topic`.start, and `topic`.edge for each state and label. In each source, the origins of both ends of
/// the new edges are marked, with the transitions between them.
inline void explain_exploration(const std::string& topic, const Automaton& result, Context context) {
  if (!context.explains(result)) return;
  const std::vector<Automaton>& sources = result.lineage().sources;
  const auto origins = [&](const StateSet& states, Id source) {
    StateSet all;
    for (State q : states) append(all, result.origins(q, source));
    return as_set(std::move(all));
  };

  const ShownNames shown(result);
  const auto table_with = [&](const ShownNames* names) {
    return GrowingTable(result, topic == "subset" ? "subsets" : "transitions", topic == "subset" ? "∅" : "–", names);
  };
  std::array tables{table_with(nullptr), table_with(&shown)};
  context.record([&] {
    Step step(topic + ".start");
    for (GrowingTable& table : tables) table.write(step, result.initial());
    shown.tell(step, kNone, result.initial());
    for (Id i = 0; i < sources.size(); ++i)
      step.show(Panel(sources[i]).mark(Role::Focus, origins(result.initial(), i)));
    return step.with("states", result.names(result.initial()))
        .show(Panel(result).growing().mark(Role::Focus, result.initial()));
  });

  Flags seen = flags_of(result.initial(), result.size());
  for (State from = 0; from < result.size(); ++from) {
    for (const Move& move : moves_from(result, from)) {
      const StateSet& targets = move.targets;
      const auto taken = [&](const Automaton& a, const StateSet& states) {
        Transitions all;
        for (Label label : move.labels) append(all, a.transitions_from(states, label));
        return all;
      };
      const StateSet fresh = filtered(targets, [&](State q) { return !std::exchange(seen[q], 1); });
      context.record([&] {
        Step step(topic + ".edge");
        for (GrowingTable& table : tables) table.write(step, fresh, from, move.labels);
        shown.tell(step, from, targets);
        for (Id i = 0; i < sources.size(); ++i) {
          const StateSet before = result.origins(from, i);
          step.show(Panel(sources[i])
                        .mark(Role::Source, before)
                        .mark(Role::Focus, origins(targets, i))
                        .mark_edges(Role::Focus, taken(sources[i], before)));
        }
        return step.with("from", result.name(from))
            .with("label", move.name)
            .with("to", result.names(targets))
            .with("isNew", !fresh.empty())
            .with("isFinal", result.any_final(fresh))
            .show(Panel(result)
                      .growing()
                      .mark(Role::Source, {from})
                      .mark(Role::Focus, targets)
                      .mark_edges(Role::Focus, taken(result, {from})));
      });
    }
  }
}

/// A step that shows `result` beside its sources, with `states` marked in the result and their origins in the sources.
inline Step beside_sources(std::string type, const Automaton& result, const StateSet& states = {},
                           const Transitions& transitions = {}) {
  Step step(std::move(type));
  const std::vector<Automaton>& sources = result.lineage().sources;
  for (Id i = 0; i < sources.size(); ++i) {
    StateSet origins;
    for (State q : states) append(origins, result.origins(q, i));
    step.show(Panel(sources[i]).mark(Role::Source, as_set(std::move(origins))));
  }
  return step.with("states", result.names(states))
      .show(Panel(result).mark(Role::Focus, states).mark_edges(Role::Focus, transitions));
}

}  // namespace automata
