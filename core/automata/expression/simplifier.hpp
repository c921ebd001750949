// Union, product and star that keep their results short. Every rule is an identity of languages and none lengthens:
//
//   x + y = y  if x ⊆ y      xy + xz = x(y+z)         ε + xx* = x*             (ε+x)* = x*
//   xy* = y*   if ε ∈ x ⊆ y*  yx + zx = (y+z)x        x*(yx*)* = (x+y)*        (x+yx*)* = (x+y)*
//
// Rules look only so deep, so nothing recurses on the size of a term.
#pragma once

#include <map>

#include "automata/expression/term_pool.hpp"

namespace automata {

class Simplifier : public TermPool {
 public:
  enum class Rules : std::uint8_t {
    All,
    Deterministic,  ///< Only those that keep a deterministic expression deterministic.
  };

  Simplifier(Alphabet alphabet, Budget& budget, Rules rules = Rules::All)
      : TermPool(std::move(alphabet), budget), all_rules_(rules == Rules::All) {}

  Term plus(Term x, Term y) { return plus(Ids{x, y}); }

  Term plus(const Ids& terms) {
    Ids parts;
    for (Term t : terms) append(parts, alternatives(t));
    make_set(parts);
    if (parts.size() < 2 || depth_ > kMaxDepth) return sum(parts);
    const Deeper deeper(depth_);
    for (std::size_t before = 0; before != parts.size();) {
      before = parts.size();
      note(parts);
      absorb(parts);
      note(parts);
      factor(parts, End::Last);
      if (all_rules_) factor(parts, End::First);
    }
    note(parts);
    return sum(parts);
  }

  /// The forms that x + y takes while it is shortened, with repeats. They are new terms, and so may change the order in
  /// which later rules are tried: use a copy of the pool if its results must not depend on this.
  Ids forms_of_sum(Term x, Term y) {
    Ids forms;
    forms_ = &forms;
    const Term result = plus(x, y);
    forms_ = nullptr;
    return concatenated(forms, Ids{result});
  }

  Term times(Term x, Term y) {
    if (x == kZero || y == kZero) return kZero;
    if (y == kOne) return x;
    for (Ids left = factors(x); !left.empty(); left.pop_back()) y = join(left.back(), y);
    return y;
  }

  Term iterate(Term x) {
    if (!all_rules_) return star(x);
    // Under a star, ε, inner stars and products of nullable factors dissolve: the star normal form.
    Ids parts;
    for (Ids todo{x}; !todo.empty();) {
      const Term t = todo.back();
      todo.pop_back();
      budget().spend(Budget::kAllocation);
      if (kind(t) == Kind::Star) {
        todo.push_back(operand(t));
      } else if (kind(t) == Kind::Union || (kind(t) == Kind::Concat && nullable(t))) {
        append(todo, kind(t) == Kind::Union ? alternatives(t) : factors(t));
      } else if (t != kOne && t != kZero) {
        parts.push_back(t);
      }
    }
    make_set(parts);
    for (std::size_t at = parts.size(); at-- > 0 && parts.size() <= kMaxCompared;) shorten_under_star(parts, at);
    return star(plus(parts));
  }

  /// The term of a parsed expression.
  Term read(const Expression& e) {
    e.need_plain();
    Ids stack;
    for (const Expression::Node& node : e.nodes()) {
      if (Expression::arity(node.kind) == 0) {
        stack.push_back(node.kind == Kind::Atom ? atom(node.label) : node.kind == Kind::Epsilon ? kOne : kZero);
        continue;
      }
      const Term y = stack.back();
      if (Expression::arity(node.kind) == 2) stack.pop_back();
      Term& x = stack.back();
      x = node.kind == Kind::Union    ? plus(x, y)
          : node.kind == Kind::Concat ? times(x, y)
          : node.kind == Kind::Star   ? iterate(y)
          : node.kind == Kind::Plus   ? times(y, iterate(y))
                                      : plus(kOne, y);
    }
    return stack.back();
  }

 private:
  static constexpr Id kMaxDepth = 40;
  static constexpr Id kLookDepth = 4;
  static constexpr std::size_t kMaxCompared = 24;  // alternatives, or factors, that are held against each other

  enum class End : std::uint8_t { First, Last };

  struct Deeper {
    Id& depth;
    explicit Deeper(Id& d) : depth(++d) {}
    ~Deeper() { --depth; }
    Deeper(const Deeper&) = delete;
    Deeper& operator=(const Deeper&) = delete;
  };

  void note(const Ids& parts) {
    if (forms_) forms_->push_back(sum(parts));
  }

  std::size_t noted() const { return forms_ ? forms_->size() : 0; }

  /// The forms from `begin` to `end` were those of a part, and `around` puts the rest round each. Later ones go.
  template <class Around>
  void widen_forms(std::size_t begin, std::size_t end, Around around) {
    if (!forms_) return;
    forms_->resize(end);
    for (std::size_t at = begin; at < end; ++at) (*forms_)[at] = around((*forms_)[at]);
  }

  bool is_star(Term t) const { return kind(t) == Kind::Star; }
  bool is_union(Term t) const { return kind(t) == Kind::Union; }
  bool is_short(Term t) const { return length(t) <= 8 * kMaxCompared; }

  /// True only if the language of x is part of that of y; false may mean "not evidently".
  bool within(Term x, Term y, Id depth = kLookDepth) {
    if (x == y || x == kOne) return x == y || nullable(y);
    if (depth-- == 0 || (nullable(x) && !nullable(y)) || kind(y) <= Kind::Atom || !is_short(x) || !is_short(y))
      return false;
    budget().spend(Budget::kAllocation);
    const auto part_within = [&](Term part) { return within(part, y, depth); };
    if (kind(x) == Kind::Union) return all_of(alternatives(x), part_within);
    if (kind(y) == Kind::Union) return any_of(alternatives(y), [&](Term part) { return within(x, part, depth); });
    if (is_star(y)) {
      if (within(x, operand(y), depth)) return true;
      return is_star(x) ? part_within(operand(x)) : kind(x) == Kind::Concat && all_of(factors(x), part_within);
    }
    // y is a product: match the factors of x against its factors, passing over those that may be empty.
    for (; y != kOne; y = rest(y)) {
      const Term before = x;
      while (x != kOne && (x == before || is_star(first(y))) && within(first(x), first(y), depth)) x = rest(x);
      if (x == before && !nullable(first(y))) return false;
    }
    return x == kOne;
  }

  /// x* if `t` is x·x* or x*·x, else kNone.
  Term star_of_plus(Term t) {
    if (kind(t) != Kind::Concat) return kNone;
    if (is_star(first(t)) && operand(first(t)) == rest(t)) return first(t);
    return is_star(last(t)) && length(t) <= 2 * length(last(t)) + 2 && without(t, End::Last) == operand(last(t))
               ? last(t)
               : kNone;
  }

  Term at(Term t, End end) const { return end == End::First ? first(t) : last(t); }

  Term without(Term t, End end) {
    if (end == End::First) return rest(t);
    const Ids parts = factors(t);
    return product(IdSpan(parts).first(parts.size() - 1));
  }

  void absorb(Ids& parts) {
    if (any_of(parts, [&](Term t) { return nullable(t); })) {
      for (Term& t : parts) {
        if (const Term whole = star_of_plus(t); whole != kNone) t = whole;
      }
      make_set(parts);
    }
    for (std::size_t at = parts.size(); at-- > 0;) {
      const Term x = parts[at];
      if (x != kOne && (!all_rules_ || parts.size() > kMaxCompared)) continue;
      if (any_of(parts, [&](Term y) { return x != y && within(x, y); }))
        parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(at));
    }
  }

  /// Takes common factors out of the alternatives that share their first, or last, factor.
  void factor(Ids& parts, End end) {
    std::map<Term, Ids> groups;
    for (Term t : parts) groups[at(t, end)].push_back(t);
    budget().spend(parts.size() * Budget::kAllocation * 2);
    // An alternative may also be a whole union that stands as a factor elsewhere: a + b + c(a+b) = (ε+c)(a+b).
    for (auto& [shared, group] : groups) {
      if (kind(shared) != Kind::Union) continue;
      const Ids members = alternatives(shared);
      if (!includes(parts, members)) continue;
      std::erase_if(parts, [&](Term t) { return contains(members, t); });
      group.push_back(shared);
    }
    for (auto& entry : groups) {
      std::erase_if(entry.second, [&](Term t) { return !contains(parts, t) && (t != entry.first || !is_union(t)); });
    }
    Ids result;
    for (auto entry = groups.begin(); entry != groups.end(); ++entry) {
      const Term shared = entry->first;
      const Ids& group = entry->second;
      const std::size_t before = noted();
      const Term merged = group.size() > 1 ? merge(group, end) : kNone;
      std::uint64_t apart = group.size();
      for (Term t : group) apart += length(t);
      // A tie is worth taking when the shared part is more than a letter, for the rules that it may open.
      const bool better =
          merged != kNone && (length(merged) + (kind(shared) == Kind::Atom ? 1 : 0) < apart + (all_rules_ ? 0 : 3));
      if (better) note(Ids{merged});
      widen_forms(before, better ? noted() : before, [&](Term form) {
        Ids all = concatenated(alternatives(form), result);
        for (auto later = std::next(entry); later != groups.end(); ++later) {
          for (Term t : later->second) append(all, alternatives(t));
        }
        return sum(all);
      });
      for (Term t : better ? Ids{merged} : group) append(result, alternatives(t));
    }
    parts = as_set(std::move(result));
  }

  /// The sum of terms that share a factor at one end, with all that they share taken out.
  Term merge(const Ids& group, End end) {
    std::vector<Ids> lists =
        mapped(group, [&](Term t) { return end == End::Last ? factors(t) : reversed(factors(t)); });
    Ids shared;
    while (all_of(lists, [&](const Ids& list) { return !list.empty() && list.back() == lists[0].back(); })) {
      shared.push_back(lists[0].back());
      for (Ids& list : lists) list.pop_back();
    }
    const std::size_t before = noted();
    const Term others =
        plus(mapped(lists, [&](const Ids& list) { return product(end == End::Last ? list : reversed(list)); }));
    const std::size_t after = noted();
    const Term merged = end == End::Last ? times(others, product(reversed(shared))) : times(product(shared), others);
    widen_forms(before, after, [&](Term form) {
      return end == End::Last ? product(factors(form), product(reversed(shared))) : product(shared, form);
    });
    return merged;
  }

  /// x·y, where x is one factor.
  Term join(Term x, Term y) {
    while (all_rules_ && y != kOne && depth_ <= kMaxDepth) {
      const Term fused = fuse(x, first(y));
      if (fused == kNone) break;
      x = fused;
      y = rest(y);
    }
    return prepend(x, y);
  }

  /// One factor that equals x·y, or kNone.
  Term fuse(Term x, Term y) {
    if (!nullable(x) || !nullable(y)) return kNone;
    if (is_star(y) && within(x, y)) return y;
    if (is_star(x) && within(y, x)) return x;
    if (!is_star(x) || !is_star(y)) return kNone;
    const Deeper deeper(depth_);
    if (last(operand(y)) == x) return iterate(plus(operand(x), without(operand(y), End::Last)));
    if (first(operand(x)) == y) return iterate(plus(operand(y), rest(operand(x))));
    return kNone;
  }

  /// Shortens, or drops, one of the alternatives under a star, in view of the others.
  void shorten_under_star(Ids& parts, std::size_t index) {
    Term t = parts[index];
    parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(index));
    Ids flat;
    for (Term part : parts) append(flat, alternatives(part));
    const Term others = star(sum(flat));
    if (within(t, others)) return;
    if (const Term whole = star_of_plus(t); whole != kNone) t = operand(whole);
    for (End end : {End::First, End::Last}) {
      while (kind(t) == Kind::Concat && nullable(at(t, end)) && within(at(t, end), others)) t = without(t, end);
    }
    parts.insert(parts.begin() + static_cast<std::ptrdiff_t>(index), t);
  }

  bool all_rules_;
  Id depth_ = 0;
  Ids* forms_ = nullptr;
};

}  // namespace automata
