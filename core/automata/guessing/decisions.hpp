// Choosing between the meanings of a sign. What the options say holds; otherwise the likeliest is taken, and the others
// are noted as doubts. habits.hpp and doubts.hpp know the odds.
#pragma once

#include "automata/expression/expression.hpp"
#include "automata/guessing/meanings.hpp"
#include "automata/guessing/surroundings.hpp"

namespace automata::doubts {

class Decisions {
 public:
  Decisions(Respelled text, std::optional<Notation> notation, const Meanings& given,
            const std::optional<Spelling>& alphabet)
      : in_(std::move(text)), notation_(notation), given_(given), alphabet_(alphabet) {}

  const Respelled& text() const { return in_.text; }
  const std::vector<Doubt>& doubts() const { return doubts_; }

  bool is_typeset() const { return in_.text.is_latex() || in_.has("∪ ∩ ⁺ · ε ∅"); }

  /// Whether it has a range, a negated class or an escape such as \d, and nothing that only a textbook has.
  bool is_from_code() const { return has_classes_ && !is_typeset(); }

 protected:
  enum class Odds : std::uint8_t { Never, Unlikely, Likely, Sure };
  using Names = std::vector<std::string_view>;

  /// `meanings` has the likeliest first.
  std::string_view decide(const std::string& sign, const Names& meanings, bool is_sure = false) {
    if (const auto chosen = given_.find(sign); chosen != given_.end()) return meaning_named(chosen->second).name;
    for (std::size_t at = 1; at < meanings.size() && !is_sure; ++at)
      doubts_.push_back({sign, meanings[0], meanings[at]});
    return meanings[0];
  }

  /// Between two meanings, by the odds of the first.
  bool prefers(const std::string& sign, std::string_view first, std::string_view second, Odds odds) {
    const bool is_sure = odds == Odds::Never || odds == Odds::Sure;
    return decide(sign, odds >= Odds::Likely ? Names{first, second} : Names{second, first}, is_sure) == first;
  }

  bool is_in_alphabet(const std::string& sign) const {
    return alphabet_ && std::binary_search(alphabet_->begin(), alphabet_->end(), sign);
  }

  /// Rewrites a sign wherever it stands.
  void settle(const std::string& sign, const Names& meanings, bool is_sure) {
    const Meaning& meaning =
        meaning_named(is_in_alphabet(sign) ? decide(sign, {"letter"}) : decide(sign, meanings, is_sure));
    for (Id at : in_.places(sign)) {
      if (!meaning.sign.empty()) in_[at].text = sign == "." && meaning.name == "any" ? "." : meaning.sign;
      if (meaning.sign.empty() && is_among(sign, ". Σ $")) in_[at] = {"\\" + sign, in_[at].begin, in_[at].end, false};
    }
  }

  /// For signs that are either letters or have one other meaning. `odds` gets the places of a sign.
  template <class Judge>
  void settle_each(std::string_view signs, std::string_view meaning, Judge odds_of) {
    for (std::string_view sign : split(signs, ' ')) {
      const Ids places = in_.places(sign);
      const Odds odds = places.empty() ? Odds::Never : odds_of(sign, places);
      const auto chosen = given_.find(std::string(sign));
      if (odds == Odds::Never && (chosen == given_.end() || chosen->second != meaning)) continue;
      settle(std::string(sign), odds >= Odds::Likely ? Names{meaning, "letter"} : Names{"letter", meaning},
             odds == Odds::Sure);
    }
  }

  bool each(const Ids& places, bool (Surroundings::*test)(Id) const) const {
    return all_of(places, [&](Id at) { return (in_.*test)(at); });
  }

  static constexpr std::string_view kDigits = "0 1 2 3 4 5 6 7 8 9";

  Surroundings in_;
  std::optional<Notation> notation_;
  const Meanings& given_;
  const std::optional<Spelling>& alphabet_;
  std::vector<Doubt> doubts_;
  bool has_classes_ = false;
};

}  // namespace automata::doubts
