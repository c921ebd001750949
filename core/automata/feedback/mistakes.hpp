// How an answer's language differs from the right one: in which direction, on how many of the short words, and which
// two words a DFA confuses. All is read off the pairs of states that words lead to in the two automata.
#pragma once

#include <array>

#include "automata/feedback/confrontation.hpp"

namespace automata {

/// `first` and `second` lead to one state of the answer, but only `first` may be followed by `suffix`.
struct Confusion {
  State state;
  Word first, second, suffix;
};

struct Mistakes {
  Alphabet alphabet;  ///< Of both.
  bool is_wrong_on_epsilon = false;
  std::optional<Word> too_much;    ///< A shortest word but ε that is accepted, and should not be.
  std::optional<Word> too_little;  ///< A shortest word but ε that should be accepted, and is not.
  bool is_trivial = false;         ///< It accepts nothing, or everything.
  Id longest = 0;                  ///< The length up to which words are counted.
  double accepted_share = 1;       ///< Of the words that should be accepted. Each length weighs the same.
  double refused_share = 1;        ///< Of the words that should be refused.
  Id states_needed = 0;            ///< By a DFA, without a sink.
  std::uint64_t fingerprint = 0;   ///< A hash of the answer's language.
  std::optional<Confusion> confusion;
  /// Both shares less 1, among the words of one length, for the lengths that have words of both kinds. It is 0 for an
  /// answer that goes by the length alone, and 1 if the right language does.
  double discernment = 1;
  bool is_blind = false;        ///< It is trivial, or goes by the length of a word where the right language does not.
  std::vector<Word> classes{};  ///< The shortest word of each state that a DFA needs, for the first dozen.
};

namespace detail {

inline Confrontation confront(const Target& answer, const Target& right, const Word& letters, Budget& budget) {
  return {answer.dfa, right.dfa, {answer.start(), right.start()}, letters, budget};
}

/// ε is left aside, so we look at where transitions arrive: the first pair may be reached again by a longer word.
inline void find_wrong_words(const Target& answer, const Target& right, Mistakes& found, Budget& budget) {
  const Word letters = all_ids(found.alphabet.size());
  const Confrontation pairs = confront(answer, right, letters, budget);
  found.is_wrong_on_epsilon = answer.dfa.is_final(answer.start()) != right.dfa.is_final(right.start());
  for (Id from = 0; from < pairs.size(); ++from) {
    for (Symbol letter : letters) {
      const auto [p, q] = pairs[pairs.successors(from)[letter]];
      std::optional<Word>& word = answer.dfa.is_final(p) ? found.too_much : found.too_little;
      if (!word && answer.dfa.is_final(p) != right.dfa.is_final(q))
        word = concatenated(pairs.word_to(from), Ids{letter});
    }
  }
}

/// Follows a random word, letter by letter, and keeps the chance of being at each pair.
inline void count_short_words(const Target& answer, const Target& right, const Word& letters, Mistakes& found,
                              Budget& budget) {
  const Confrontation pairs = confront(answer, right, letters, budget);
  const auto accepted = ids_where(pairs.size(), [&](Id pair) { return answer.dfa.is_final(pairs[pair].first); });
  found.is_trivial = accepted.empty() || accepted.size() == pairs.size();
  found.longest = std::clamp<Id>(2 * right.live, 8, 64);

  std::array<double, 2> shares{};  // of the words to refuse, and of those to accept
  std::array<Id, 2> lengths{};
  double discerned = 0;
  Id mixed_lengths = 0;
  bool goes_by_length = true;
  std::vector<double> chances(pairs.size());
  chances[0] = 1;
  for (Id length = 0; length <= found.longest; ++length) {
    budget.spend(std::uint64_t{pairs.size()} * (4 + letters.size()));
    std::array<double, 2> all{};
    std::array<double, 2> judged_right{};
    std::vector<double> later(pairs.size());
    for (Id pair = 0; pair < pairs.size(); ++pair) {
      const bool side = right.dfa.is_final(pairs[pair].second);
      all[side] += chances[pair];
      if (answer.dfa.is_final(pairs[pair].first) == side) judged_right[side] += chances[pair];
      for (Id to : pairs.successors(pair)) later[to] += chances[pair] / static_cast<double>(letters.size());
    }
    for (Id side : {0, 1}) {
      if (all[side] == 0) continue;
      shares[side] += judged_right[side] / all[side];
      ++lengths[side];
    }
    const Ids taken = ids_where(pairs.size(), [&](Id pair) { return chances[pair] > 0; });
    goes_by_length = goes_by_length && (includes(accepted, taken) || intersection(accepted, taken).empty());
    if (all[0] > 0 && all[1] > 0) {
      discerned += judged_right[0] / all[0] + judged_right[1] / all[1] - 1;
      ++mixed_lengths;
    }
    chances = std::move(later);
  }
  found.is_blind = found.is_trivial || (goes_by_length && mixed_lengths > 0);
  if (mixed_lengths > 0) found.discernment = std::max(0.0, discerned / mixed_lengths);
  if (lengths[0] > 0) found.refused_share = shares[0] / lengths[0];
  if (lengths[1] > 0) found.accepted_share = shares[1] / lengths[1];
}

/// Equal for equal languages, since a walk in the order of the letters numbers a minimal DFA in only one way.
inline std::uint64_t fingerprint_of(const Target& language) {
  std::uint64_t hash = 0xCBF29CE484222325;
  const auto add = [&](std::uint64_t number) { hash = (hash ^ number) * 0x100000001B3; };
  Ids order{language.start()};
  Ids rank(language.dfa.size(), kNone);
  rank[language.start()] = 0;
  for (std::size_t at = 0; at < order.size(); ++at) {
    add(language.dfa.is_final(order[at]) ? 0x101 : 0x102);
    for (const auto& [letter, to] : language.dfa.edges(order[at])) {
      if (language.is_sink(to)) continue;
      if (rank[to] == kNone) {
        rank[to] = count_of(order);
        order.push_back(to);
      }
      for (char byte : language.dfa.alphabet()[letter]) add(static_cast<unsigned char>(byte));
      add(0x200 + rank[to]);
    }
  }
  return hash;
}

inline std::optional<Confusion> find_confusion(const Automaton& dfa, const Target& right, Budget& budget) {
  const Word letters = all_ids(dfa.alphabet().size());
  const Confrontation pairs(dfa, right.dfa, {dfa.initial()[0], right.start()}, letters, budget);
  Ids first_at(dfa.size(), kNone);
  for (Id pair = 0; pair < pairs.size(); ++pair) {
    const auto [state, c] = pairs[pair];
    if (right.is_sink(c)) continue;
    const Id earlier = std::exchange(first_at[state], pair);
    if (earlier == kNone) continue;
    const Confrontation ends(right.dfa, right.dfa, {pairs[earlier].second, c}, letters, budget);
    Id end = 0;  // two classes of a minimal DFA differ on some word
    while (right.dfa.is_final(ends[end].first) == right.dfa.is_final(ends[end].second)) ++end;
    Confusion found{state, pairs.word_to(earlier), pairs.word_to(pair), ends.word_to(end)};
    if (!right.dfa.is_final(ends[end].first)) std::swap(found.first, found.second);
    return found;
  }
  return std::nullopt;
}

inline std::vector<Word> words_of_classes(const Target& right, Budget& budget) {
  constexpr Id kMost = 12;
  const Confrontation walk = confront(right, right, all_ids(right.dfa.alphabet().size()), budget);
  Ids live = ids_where(walk.size(), [&](Id pair) { return !right.is_sink(walk[pair].first); });
  live.resize(std::min(count_of(live), kMost));
  return mapped(live, [&](Id pair) { return walk.word_to(pair); });
}

}  // namespace detail

inline Mistakes find_mistakes(const Automaton& given, const Automaton& reference, Budget& budget) {
  const auto both = over_one_alphabet(given, reference, budget);
  const Target answer(both.first, budget);
  const Target right(both.second, budget);
  Mistakes found;
  found.alphabet = right.dfa.alphabet();
  found.states_needed = right.live;
  found.classes = detail::words_of_classes(right, budget);
  found.fingerprint = detail::fingerprint_of(answer);
  detail::find_wrong_words(answer, right, found, budget);

  // Words with a letter of the answer's own would be easy marks. They count only where no others are to be refused.
  const Word own = found.alphabet.read(reference.alphabet().symbols());
  const bool has_all =
      right.live == 1 && all_of(own, [&](Symbol letter) { return right.next(right.start(), letter) == right.start(); });
  const bool is_open = reference.alphabet().other() != kNone;
  detail::count_short_words(answer, right, has_all || is_open ? all_ids(found.alphabet.size()) : own, found, budget);

  if (is_dfa(given) && !given.initial().empty()) found.confusion = detail::find_confusion(both.first, right, budget);
  return found;
}

}  // namespace automata
