// Counting the words of each length. In a DFA a word has one path, so the words of n + 1 letters that are accepted from
// a state are as many as those of n letters from its successors, added up.
//
// The same numbers draw a word uniformly: draw a rank, and at each state take the letter under which it falls. That
// needs the columns in reverse. Only every 32nd is kept, and those between are worked out again.
#pragma once

#include <map>

#include "automata/textbook/naturals.hpp"
#include "automata/word/determinize.hpp"
#include "automata/word/trim.hpp"

namespace automata {

class WordCounts {
 public:
  WordCounts(const Automaton& a, Id longest, Context context)
      : dfa_(trim(as_dfa(a, context), context)), budget_(context.budget()), bundles_(dfa_.size(), [&](auto add) {
          for (State q = 0; q < dfa_.size(); ++q) {
            std::map<State, Id> letters;
            for (const Edge& edge : dfa_.edges(q)) ++letters[edge.to];
            for (const auto& entry : letters) add(q, Bundle{entry.first, entry.second});
          }
        }) {
    Naturals column(dfa_.size(), 1);
    for (State q : dfa_.finals()) column.add(q, Ids{1}, 1);
    std::uint64_t bytes = 0;
    for (Id length = 0; length <= longest; ++length) {
      if (length > 0) column = next(column);
      counts_.push_back(dfa_.size() == 0 ? "0" : naturals::decimal(column[dfa_.initial()[0]]));
      if (length % kKeptEvery == 0) kept_.push_back(column);
      bytes += 4 * counts_.back().size() + (length % kKeptEvery == 0 ? column.bytes() : 0);
      budget_.hold(bytes + std::min(length + 1, kKeptEvery) * column.bytes());
      if (length > kLongestShown || dfa_.size() > kMostShown) context.stop_tracing();
      if (context.explains(dfa_)) context.record([&] { return explain(column, length); });
    }
  }

  /// For each length from 0, in decimal.
  const std::vector<std::string>& counts() const { return counts_; }

  /// A word of the greatest length, if there is one.
  std::optional<Word> draw(Dice& dice) const {
    if (counts_.back() == "0") return std::nullopt;
    std::vector<Naturals> stretch;
    const auto column = [&](Id length) -> const Naturals& {
      if (stretch.empty() || length % kKeptEvery == kKeptEvery - 1) stretch = {kept_[length / kKeptEvery]};
      while (stretch.size() <= length % kKeptEvery) stretch.push_back(next(stretch.back()));
      return stretch[length % kKeptEvery];
    };
    State q = dfa_.initial()[0];
    Word word;
    Ids rank = naturals::drawn_below(column(count_of(counts_) - 1)[q], dice);
    for (Id left = count_of(counts_) - 1; left-- > 0;) {
      const Naturals& ways = column(left);
      const Edge* edge = dfa_.edges(q).data();
      for (; !naturals::less(rank, ways[edge->to]); ++edge) naturals::subtract(rank, ways[edge->to]);
      budget_.spend(dfa_.edges(q).size() * rank.size());
      word.push_back(edge->label);
      q = edge->to;
    }
    return word;
  }

 private:
  static constexpr Id kKeptEvery = 32;
  static constexpr Id kLongestShown = 60;
  static constexpr Id kMostShown = 30;

  /// The transitions from one state to another.
  struct Bundle {
    State to;
    Id letters;
  };

  Naturals next(const Naturals& column) const {
    budget_.spend((std::uint64_t{dfa_.size()} + dfa_.transition_count()) * (8 + 2 * column.width()));
    Naturals longer(dfa_.size(), column.width() + 1);
    for (State q = 0; q < dfa_.size(); ++q) {
      for (const Bundle& bundle : bundles_[q]) longer.add(q, column[bundle.to], bundle.letters);
    }
    return longer;
  }

  Step explain(const Naturals& column, Id length) {
    const std::vector<std::string> numbers =
        mapped(all_ids(dfa_.size()), [&](State q) { return naturals::decimal(column[q]); });
    if (length == 0) append(board_->head, dfa_.names(all_ids(dfa_.size())));
    board_->rows.push_back({{std::to_string(length), length + 1}});
    for (const std::string& number : numbers) board_->rows.back().push_back({number, length + 1});
    Step step(length == 0 ? "count.start" : "count.length");
    Panel panel = Panel(dfa_).annotate(numbers);
    if (length > 0 && dfa_.size() > 0) {
      const State start = dfa_.initial()[0];
      step.with("sum", sum_of(start, length));
      panel.mark(Role::Source, as_set(targets_of(dfa_.edges(start))));
    }
    return step.with("length", length)
        .with("count", counts_.back())
        .show(panel.mark(Role::Focus, length == 0 ? dfa_.finals() : dfa_.initial()))
        .write({board_, length + 1})
        .work({sums(length), 1});
  }

  const std::string& written(State q, Id length) const { return board_->rows[length][q + 1].text; }

  /// What `term` says of each successor of `q`, times the letters that lead there, as a sum.
  template <class Term>
  std::string over_successors(State q, Term term) const {
    if (bundles_[q].empty()) return "0";
    return joined(bundles_[q], " + ", [&](const Bundle& bundle) {
      return (bundle.letters > 1 ? std::to_string(bundle.letters) + "·" : "") + term(bundle.to);
    });
  }

  std::string sum_of(State q, Id length) const {
    return over_successors(q, [&](State to) { return written(to, length - 1); });
  }

  /// For each state, how its count for this length comes from the last counts.
  std::shared_ptr<const Board> sums(Id length) const {
    const auto heading = [](Id letters) { return "Length " + std::to_string(letters); };
    Board board{Board::Style::Table, "counts", {"State", length > 0 ? heading(length - 1) : "", "Adds up"}};
    board.head.push_back(heading(length));
    for (State q : in_natural_order(dfa_, all_ids(dfa_.size()))) {
      const std::string sum = length > 0 && dfa_.edges(q).size() > 1 ? sum_of(q, length) + " = " : "";
      board.rows.push_back({{dfa_.name(q)},
                            {length > 0 ? written(q, length - 1) : ""},
                            {over_successors(q, [&](State to) { return dfa_.name(to); })},
                            {sum + written(q, length), 1}});
    }
    return shared(std::move(board));
  }

  Automaton dfa_;
  Budget& budget_;
  Buckets<Bundle> bundles_;
  std::vector<Naturals> kept_;
  std::vector<std::string> counts_;
  std::shared_ptr<Board> board_ = std::make_shared<Board>(Board{Board::Style::Table, "counts", {"Length"}});
};

}  // namespace automata
