// The steps of the two constructions whose states are expressions: a line on the board for each state and letter.
#pragma once

#include "automata/textbook/plain_terms.hpp"

namespace automata {

/// One derivation, as it is written down.
struct Derivation {
  std::string left;
  std::string right;
  Step step;  ///< With the facts that belong to its method.
};

/// State q of `result` is the term `states[q]`. `derive(q, letter, shown)` writes a line, with `shown` for the letter.
template <class Derive>
void explain_derivatives(const Automaton& result, const Ids& states, PlainTerms& terms, Context context,
                         Derive derive) {
  constexpr Id kFewLetters = 6;  // with more, the letters that lead nowhere are passed over, and classes go at once
  if (any_of(states, [&](Term t) { return terms.length(t) > PlainTerms::kLongestShown; })) context.stop_tracing();
  if (!context.explains(result)) return;
  const auto board = std::make_shared<Board>(Board{Board::Style::Equations, "derivatives"});
  // Where the states have short names, their lines would be too long for a board, and the table stands in for them.
  const ShownNames shown(result);
  GrowingTable table(result, "derivatives", "∅", &shown);
  context.record([&] {
    Step step("derivative.start");
    table.write(step, {0});
    return shown.tell(step, kNone, {0})
        .with("state", result.name(0))
        .with("isFinal", result.is_final(0))
        .show(Panel(result).growing().mark(Role::Focus, {0}))
        .write({board, 0});
  });
  Flags seen = flags_of(result.initial(), result.size());
  for (State from = 0; from < result.size() && context.tracing(); ++from) {
    const auto move_on = [&](Symbol letter) {
      return Move{{letter}, targets_of(result.edges(from, letter)), result.alphabet().spell_label(letter)};
    };
    const Id letters = result.alphabet().size();
    for (const Move& move : letters <= kFewLetters ? mapped(all_ids(letters), move_on) : moves_from(result, from)) {
      const StateSet fresh = filtered(move.targets, [&](State q) { return !std::exchange(seen[q], 1); });
      context.record([&] {
        Derivation line = derive(from, move.labels[0], move.name[0]);
        const Id stage = count_of(board->rows) + 1;
        board->rows.push_back({{line.left, stage}, {line.right, stage}});
        Transitions made;
        for (Label label : move.labels) append(made, result.transitions_from(Ids{from}, label));
        table.write(line.step, fresh, from, move.labels);
        return shown.tell(line.step, from, move.targets)
            .with("from", result.name(from))
            .with("label", move.name)
            .with("to", result.names(move.targets))
            .with("isNew", !fresh.empty())
            .with("isFinal", result.any_final(fresh))
            .show(Panel(result)
                      .growing()
                      .mark(Role::Source, {from})
                      .mark(Role::Focus, move.targets)
                      .mark_edges(Role::Focus, made))
            .write({board, stage});
      });
    }
  }
}

}  // namespace automata
