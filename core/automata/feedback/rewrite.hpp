// The fewest edits, up to two, that make an expression right. They are made in its row of signs. An edit adds, drops or
// changes one sign, exchanges two neighbours, adds or drops a pair of brackets, adds or drops an alternative of one
// letter, adds an optional letter, drops a factor, or repeats one that stands in brackets. To take "once or more" for
// "any number of times", or the reverse, is one edit however often it is done.
#pragma once

#include "automata/expression/glushkov.hpp"
#include "automata/feedback/slips.hpp"
#include "automata/feedback/written.hpp"

namespace automata {

struct Rewriting {
  Id edits;
  written::Stretch part;  ///< Of the answer's row: the factors round the first edit.
  written::Row mended;
};

namespace written {

/// Offers each row that is one edit away, and not before the place `from`, with the stretch that it changes. Stops, and
/// returns true, as soon as `take` does.
template <class Take>
class Editor {
 public:
  Editor(const Row& row, Id letters, Take take)
      : row_(row), atoms_(concatenated(all_ids(letters), Row{kEmptyWord})), take_(std::move(take)) {}

  bool any_from(Id from) {
    for (Id at = from; at <= size(); ++at) {
      if (by_sign(at) || (at < size() && begins_factor(row_[at]) && by_factor(at))) return true;
    }
    return any_of(all_ids(size()), [&](Id at) {
      return row_[at] == kOpen && by_copy({at, end_of_factor(row_, at)}, from);
    });
  }

  /// x⁺, xx* and x*x become x*, all at once; or each x* becomes x⁺.
  bool any_throughout() {
    Row starred;
    Row plussed = row_;
    std::replace(plussed.begin(), plussed.end(), Sign{kStar}, Sign{kPlus});
    for (Id at = 0; at < size(); ++at) {
      const Id end = begins_factor(row_[at]) ? end_of_factor(row_, at) : at;
      const Row factor(row_.begin() + at, row_.begin() + end);
      const Row twice = concatenated(factor, Row{kStar});
      const bool is_doubled =
          end > at && (is_prefix(twice, IdSpan(row_).subspan(end)) ||
                       (at >= twice.size() && is_prefix(twice, IdSpan(row_).subspan(at - twice.size()))));
      if (is_doubled) at = end - 1;
      if (!is_doubled) starred.push_back(row_[at] == kPlus ? kStar : row_[at]);
    }
    return any_of(std::array{starred, plussed}, [&](const Row& other) {
      return is_well_formed(other) && take_(other, Stretch{0, size()});
    });
  }

 private:
  Id size() const { return count_of(row_); }

  /// `opening` and `closing` take the places of so many signs at the two ends of `part`.
  bool offer(Stretch part, Id dropped, std::initializer_list<Sign> opening, std::initializer_list<Sign> closing = {},
             Id dropped_last = 0) {
    edited_.assign(row_.begin(), row_.begin() + part.begin);
    edited_.insert(edited_.end(), opening);
    edited_.insert(edited_.end(), row_.begin() + part.begin + dropped, row_.begin() + part.end - dropped_last);
    edited_.insert(edited_.end(), closing);
    edited_.insert(edited_.end(), row_.begin() + part.end, row_.end());
    return is_well_formed(edited_) && take_(edited_, part);
  }

  bool replace(Id at, Id count, std::initializer_list<Sign> signs) {
    return at + count <= size() && offer({at, at + count}, count, signs);
  }

  bool by_sign(Id at) {
    const bool ends_alternative = at == size() || row_[at] == kClose;
    const bool is_pair = at + 1 < size();
    const auto put = [&](Sign sign) {
      return replace(at, 1, {sign}) || (sign != kEmptyWord && replace(at, 0, {sign}));
    };
    const auto put_optional = [&](Sign atom) {
      return atom != kEmptyWord && replace(at, 0, {kOpen, atom, kOr, kEmptyWord, kClose});
    };
    return replace(at, 1, {}) || any_of(atoms_, put_optional) || put(kStar) || put(kOr) || any_of(atoms_, put) ||
           replace(at, 1, {kPlus}) || (is_pair && replace(at, 2, {row_[at + 1], row_[at]})) ||
           (is_pair && (row_[at] == kOr || row_[at + 1] == kOr) && replace(at, 2, {})) ||
           (ends_alternative && any_of(atoms_, [&](Sign atom) {
              return replace(at, 0, {kOr, atom});
            }));
  }

  bool by_copy(Stretch factor, Id from) {
    for (Id at = from; at <= size(); ++at) {
      edited_ = row_;
      edited_.insert(edited_.begin() + at, row_.begin() + factor.begin, row_.begin() + factor.end);
      if (is_well_formed(edited_) && take_(edited_, Stretch{at, at})) return true;
    }
    return false;
  }

  bool by_factor(Id at) {
    const Id end = end_of_factor(row_, at);
    Id bare = end;
    while (is_postfix(row_[bare - 1])) --bare;
    if (end > at + 1 && replace(at, end - at, {})) return true;
    if (row_[at] == kOpen && offer({at, bare}, 1, {}, {}, 1)) return true;
    if (any_of(atoms_, [&](Sign atom) { return offer({at, bare}, 0, {kOpen}, {kOr, atom, kClose}); })) return true;
    int depth = 0;
    for (Id last = at; last < size() && (depth += row_[last] == kOpen    ? 1
                                                  : row_[last] == kClose ? -1
                                                                         : 0) >= 0;
         ++last) {
      if (depth == 0 && last >= end && offer({at, last + 1}, 0, {kOpen}, {kClose})) return true;
    }
    return false;
  }

  const Row& row_;
  Row atoms_;
  Take take_;
  Row edited_;
};

}  // namespace written

/// `answer` is wrong, has no intersection or complement, and has the alphabet of `reference`.
inline std::optional<Rewriting> find_rewriting(const Expression& answer, const Automaton& reference, Context context) {
  using namespace written;
  const auto search = [&](Context share) {
    const Row row = row_of(answer);
    const Id letters = answer.alphabet().size();
    Examiner examiner(reference, share.budget());
    Matcher matcher;
    std::optional<Rewriting> found;
    const auto is_right = [&](const Row& other, Id edits, Stretch part) {
      share.budget().spend(other.size() * 4);
      const auto may_pass = [&](const Examiner::Test& test) {
        share.budget().spend(other.size() * (8 + 2 * test.word.size()));
        return test.word.size() > Matcher::kLongest || matcher.matches(other, test.word) == test.is_accepted;
      };
      if (examiner.passes(may_pass, [&] { return glushkov(expression_of(other, answer.alphabet()), share.quiet()); }))
        found = {edits, factors_around(row, part), other};
      return found.has_value();
    };
    Editor once(row, letters, [&](const Row& other, Stretch part) { return is_right(other, 1, part); });
    Editor twice(row, letters, [&](const Row& between, Stretch part) {
      return Editor(between, letters, [&](const Row& other, Stretch) { return is_right(other, 2, part); })
          .any_from(part.begin);
    });
    if (!once.any_from(0) && !once.any_throughout()) twice.any_from(0);
    return found;
  };
  return context.attempt({.work = kSlipWork}, search).value_or(std::nullopt);
}

}  // namespace automata
