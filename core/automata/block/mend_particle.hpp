// A deterministic content model for the same sequences, in which only the part at fault has changed.
//
// That part is at first the few neighbours that hold the two particles, and it grows until it can be mended. It is
// tried tidied, and then as the expression of its minimal DFA. In that DFA, whatever has none of the contested names is
// one letter, and so comes back as it was. A group that can be empty is opened if that is not enough. A replacement is
// taken if none of its leaves has a clash in the whole model.
#pragma once

#include "automata/block/attribution.hpp"
#include "automata/block/bw_expression.hpp"
#include "automata/block/tidy_particle.hpp"

namespace automata {
namespace mending {

/// A part of a model as a language over the contested names, and one letter for each term that has none of them.
class Abstraction {
 public:
  /// The origin of a group that only holds a particle with its count, and is to be taken away again.
  static constexpr Id kCounted = kNone - 1;

  /// Unless it `opens_empty`, a group that can be empty is a letter too, as if it always parted its neighbours.
  Abstraction(const Particle& part, Ids contested, bool opens_empty, Id names, Budget& budget)
      : part_(part), contested_(std::move(contested)), opens_empty_(opens_empty), names_(names), budget_(budget) {
    collect(part_);
  }

  /// Nothing if there is none, or if it needs a set of names that no particles of the part match.
  std::optional<Particle> deterministic() {
    const Automaton minimal = minimize(automaton_of(part_), budget_);
    std::vector<std::vector<Transition>> uses(minimal.alphabet().size());
    minimal.for_each_transition([&](const Transition& t) { uses[t.label].push_back({t.from, 0, t.to}); });
    // Letters that do the same everywhere are one, under the first of them.
    std::vector<Ids> alike(uses.size());
    for (Symbol letter = 0; letter < uses.size(); ++letter) {
      budget_.spend(Budget::kLookup * letter);
      if (!uses[letter].empty())
        alike[std::find(uses.begin(), uses.end(), uses[letter]) - uses.begin()].push_back(letter);
    }
    const Automaton plain = keep_transitions(
        minimal, [&](const Transition& t) { return !alike[t.label].empty(); }, budget_);
    if (!passes_bw(plain, budget_)) return std::nullopt;
    Particle made = particle_of(bw_expression(plain, true, budget_), [&](Label letter) {
      return Particle{.kind = Particle::Kind::Element, .symbols = alike[letter]};
    });
    if (!put_terms(made)) return std::nullopt;
    ensure(equivalent(automaton_of(made), minimal, budget_), "the rewritten part has the same sequences");
    return made;
  }

 private:
  bool is_apart(const Particle& p) const {
    bool is_contested = false;
    for_each_leaf(p, [&](const Particle& leaf) {
      budget_.spend(Budget::kAllocation);
      is_contested = is_contested || !intersection(leaf.symbols, contested_).empty();
    });
    return p.origin != kNone && !is_contested && !(opens_empty_ && p.has_empty_term());
  }

  /// A count that would have to be written out stays with its term, but for being optional.
  static bool keeps_count(const Particle& p) { return p.least > 1 || (p.most > 1 && p.most != kUnbounded); }

  void collect(Particle& p) {
    const bool is_one = is_apart(p);
    if (is_one && keeps_count(p)) {
      Particle counted = std::move(p);
      p = {.least = std::min<Occurs>(counted.least, 1)};
      counted.least = std::max<Occurs>(counted.least, 1);
      p.parts.push_back({.parts = {std::move(counted)}, .origin = kCounted});
      return collect(p.parts[0]);
    }
    if (!is_one && !p.is_leaf()) {
      for (Particle& inner : p.parts) collect(inner);
    } else if (place_of(p) == terms_.size()) {
      terms_.push_back(p);
      terms_.back().least = terms_.back().most = 1;
    }
  }

  Id place_of(const Particle& p) const {
    budget_.spend(Budget::kLookup * terms_.size());
    return std::find_if(terms_.begin(), terms_.end(), [&](const Particle& term) { return term.has_term_of(p); }) -
           terms_.begin();
  }

  std::optional<Ids> letters_of(const Particle& p) const {
    if (is_apart(p)) return Ids{names_ + place_of(p)};
    return p.is_leaf() ? std::optional(p.symbols) : std::nullopt;
  }

  Automaton automaton_of(const Particle& p) const {
    const auto letters = [&](const Particle& each) { return letters_of(each); };
    return ParticleAutomaton::of(p, numbered_alphabet(names_ + count_of(terms_)), letters, budget_);
  }

  /// In place of each leaf's letters. Those of one choice are taken together, since a wildcard may match just them all.
  bool put_terms(Particle& p) const {
    const auto is_plain = [](const Particle& part) { return part.is_leaf() && part.is_once(); };
    if (p.kind == Particle::Kind::Choice) {
      const auto first = std::find_if(p.parts.begin(), p.parts.end(), is_plain);
      for (const Particle& part : filtered(p.parts, is_plain))
        first->symbols = as_set(concatenated(first->symbols, part.symbols));
      if (first != p.parts.end()) p.parts.erase(std::remove_if(first + 1, p.parts.end(), is_plain), p.parts.end());
    }
    if (!p.is_leaf())
      return std::all_of(p.parts.begin(), p.parts.end(), [&](Particle& part) { return put_terms(part); });
    p = {Particle::Kind::Choice, p.least, p.most, terms_for(p.symbols)};
    return !p.parts.empty();
  }

  /// Terms that between them match just these letters, and each once, or else none. The widest are taken first.
  std::vector<Particle> terms_for(Ids letters) const {
    Ids order = all_ids(terms_.size());
    sort_by(order, [&](Id at) { return kNone - terms_[at].symbols.size(); });
    Ids taken;
    for (Id at : order) {
      const Ids own = *letters_of(terms_[at]);
      if (!includes(letters, own)) continue;
      letters = without(letters, own);
      taken.push_back(at);
    }
    return mapped(letters.empty() ? as_set(taken) : Ids{}, [&](Id at) { return terms_[at]; });
  }

  Particle part_;
  Ids contested_;
  bool opens_empty_;
  Id names_;
  Budget& budget_;
  std::vector<Particle> terms_;
};

class Mender {
 public:
  Mender(Particle model, Id names, bool has_counts, AttributionRules rules, Budget& budget)
      : root_{.parts = {std::move(model)}}, names_(names), tidied_(has_counts), rules_(rules), budget_(budget) {}

  std::optional<Particle> run() {
    while (const std::optional<Competition> clash = attribution::Test(root_, rules_, budget_).clash()) {
      if (!mend(*clash)) return std::nullopt;
    }
    return tidied_(std::move(root_));
  }

 private:
  /// The places that lead from `p` to a leaf.
  static bool find_path(const Particle& p, const Particle* leaf, Ids& path) {
    for (Id at = 0; at < p.parts.size(); ++at) {
      path.push_back(at);
      if (find_path(p.parts[at], leaf, path)) return true;
      path.pop_back();
    }
    return &p == leaf;
  }

  bool mend(const Competition& clash) {
    Ids path;
    Ids other;
    find_path(root_, clash.first, path);
    find_path(root_, clash.second, other);
    const Ids contested = as_set(concatenated(clash.first->symbols, clash.second->symbols));
    const auto [mine, theirs] = std::mismatch(path.begin(), path.end(), other.begin(), other.end());
    Ids places = as_set(Ids{*mine, *theirs});
    path.erase(mine, path.end());
    for (;; places = {path.back()}, path.pop_back()) {
      for (const Ids& range : ranges_round(places, group_at(root_, path))) {
        if (mend_within(path, range, contested)) return true;
      }
      if (path.empty()) return false;
    }
  }

  static Particle& group_at(Particle& root, const Ids& path, bool changes = false) {
    Particle* group = &root;
    for (Id at : path) (group = &group->parts[at])->is_changed |= changes;
    return *group;
  }

  /// Sets of the group's parts that hold these, the smallest first.
  static std::vector<Ids> ranges_round(const Ids& places, const Particle& group) {
    const Id count = count_of(group.parts);
    if (group.kind == Particle::Kind::All) return {};
    std::vector<Ids> ranges{places, all_ids(count)};
    if (group.kind == Particle::Kind::Sequence) {
      ranges.clear();
      for (Id before : {0U, 1U, count}) {
        for (Id after : {0U, 1U, 2U, count})
          ranges.push_back(
              ids_where(count, [&](Id at) { return at + before >= places[0] && at <= places.back() + after; }));
      }
    }
    make_set(ranges);
    sort_by(ranges, [](const Ids& range) { return range.size(); });
    return ranges;
  }

  bool mend_within(const Ids& path, const Ids& range, const Ids& contested) {
    const Particle& group = group_at(root_, path);
    const Particle part{.kind = group.kind, .parts = mapped(range, [&](Id at) { return group.parts[at]; })};
    return !clash_after_putting(tidied_(part), path, range) || put_rewritten(part, path, range, contested, false) ||
           put_rewritten(part, path, range, contested, true);
  }

  /// A clash that is left shows more names that must be looked at.
  bool put_rewritten(const Particle& part, const Ids& path, const Ids& range, Ids contested, bool opens_empty) {
    for (;;) {
      const auto rewrite = [&](Context share) {
        return Abstraction(part, contested, opens_empty, names_, share.budget()).deterministic();
      };
      std::optional<Particle> made =
          Context(budget_).attempt({.states = 20'000, .work = 10'000'000}, rewrite).value_or(std::nullopt);
      if (!made) return false;
      free_counted(*made);
      const std::optional<Ids> more = clash_after_putting(tidied_(std::move(*made)), path, range);
      if (!more) return true;
      if (includes(contested, *more)) return false;
      contested = as_set(concatenated(contested, *more));
    }
  }

  static void free_counted(Particle& p) {
    if (p.origin == Abstraction::kCounted) p.origin = kNone;
    for (Particle& part : p.parts) free_counted(part);
  }

  /// The names of a clash that the replacement has a part in. If there is none, it has been put in its place.
  std::optional<Ids> clash_after_putting(Particle replacement, const Ids& path, const Ids& range) {
    budget_.spend(Budget::kAllocation * 2 * (root_.size() + replacement.size()));
    Particle root = root_;
    for_each_leaf(replacement, [](Particle& leaf) { leaf.is_new = true; });
    std::vector<Particle>& parts = group_at(root, path, true).parts;
    for (Id at : reversed(range)) parts.erase(parts.begin() + at);
    parts.insert(parts.begin() + range[0], std::move(replacement));
    if (const auto clash = attribution::Test(root, {rules_.elements_win, true}, budget_).clash())
      return as_set(concatenated(clash->first->symbols, clash->second->symbols));
    for_each_leaf(root, [](Particle& leaf) { leaf.is_new = false; });
    root_ = std::move(root);
    return std::nullopt;
  }

  Particle root_;  // a sequence round the model, so that the model too is a part of some group
  Id names_;
  ParticleTidier tidied_;
  AttributionRules rules_;
  Budget& budget_;
};

}  // namespace mending

/// Every particle of the model has an origin, and its leaves match names below `names`. Nothing if none is found.
/// Each rewritten part has been held against the old one. So is the whole, unless its counts are too great for that.
inline std::optional<Particle> mend_model(const Particle& model, Id names, bool has_counts, AttributionRules rules,
                                          Budget& budget) {
  std::optional<Particle> mended = mending::Mender(model, names, has_counts, rules, budget).run();
  if (!mended || attribution::Test(*mended, rules, budget).clash()) return std::nullopt;
  const auto is_equivalent = [&](Context part) {
    const auto language = [&](const Particle& p) {
      return ParticleAutomaton::of(p, numbered_alphabet(names), part.budget());
    };
    return equivalent(language(model), language(*mended), part.budget());
  };
  ensure(Context(budget).attempt({.states = 20'000, .work = 20'000'000}, is_equivalent).value_or(true),
         "the rewritten model has the same sequences");
  return mended;
}

}  // namespace automata
