// An automaton as a union of pieces, each a copy of a part of it.
#pragma once

#include "automata/rational/inclusion.hpp"

namespace automata {

class Pieces {
 public:
  Pieces(Automaton whole, Budget& budget) : whole_(std::move(whole)), budget_(budget) {}

  Id count() const { return count_of(pieces_); }

  /// `piece` has the states of the whole; only its useful ones are copied.
  void add(const Automaton& piece) {
    StateSet states = useful_states(piece);
    pieces_.push_back({restrict_to(piece, states, budget_), std::move(states)});
  }

  /// The pieces side by side, but for the one at `skipped`. The copies of q in the first two are q₁ and q₂.
  Automaton together(Id skipped = kNone) const {
    Builder builder(whole_.alphabet(), budget_);
    Ids original;
    Ids number;
    for (Id at = 0; at < count(); ++at) {
      if (at == skipped) continue;
      const State offset = add_copy(builder, pieces_[at].automaton);
      for (State q : pieces_[at].automaton.initial()) builder.add_initial(offset + q);
      append(original, pieces_[at].states);
      number.resize(original.size(), at + 1);
    }
    Lineage lineage = copies_of(whole_, original);
    if (count() > 1) lineage.name = [name = lineage.name, number](State q) { return name(q) + subscript(number[q]); };
    return builder.build(std::move(lineage));
  }

  /// Makes the union minimal (Lombardy, Definition 11): each piece that is left accepts a word that no other does.
  void drop_redundant(Context context) {
    for (Id at = 0; at < count();) {
      if (!is_subset(pieces_[at].automaton, together(at), budget_)) {
        ++at;
        continue;
      }
      context.record([&] {
        return Step("pieces.redundant").with("number", at + 1).show(Panel(together()).mark(Role::Fault, states_of(at)));
      });
      pieces_.erase(pieces_.begin() + at);
    }
  }

  /// The states of one piece in `together()`.
  Ids states_of(Id piece) const {
    Id offset = 0;
    for (Id at = 0; at < piece; ++at) offset += pieces_[at].automaton.size();
    return mapped(all_ids(pieces_[piece].automaton.size()), [&](State q) { return offset + q; });
  }

 private:
  struct Piece {
    Automaton automaton;
    StateSet states;
  };

  static std::string subscript(Id number) {
    return joined(std::to_string(number), "", [](char digit) { return encode(U'₀' + digit - '0'); });
  }

  Automaton whole_;
  Budget& budget_;
  std::vector<Piece> pieces_;
};

}  // namespace automata
