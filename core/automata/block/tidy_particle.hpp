// The same content model in fewer particles: a? a is a{1,2}, and a group that groups nothing goes.
#pragma once

#include "automata/block/particle.hpp"

namespace automata {

class ParticleTidier {
 public:
  /// Without `has_counts`, as in a DTD, only ?, * and + may be written.
  explicit ParticleTidier(bool has_counts) : has_counts_(has_counts) {}

  /// Only what has changed is looked into. It must hold no `all`.
  Particle operator()(Particle p) const {
    if (p.is_leaf() || (p.origin != kNone && !p.is_changed)) return p;
    std::vector<Particle> parts;
    for (Particle& part : p.parts) {
      Particle tidy = (*this)(std::move(part));
      if (tidy.kind == p.kind && tidy.is_once() && tidy.origin == kNone) {
        for (Particle& inner : tidy.parts) add(parts, std::move(inner), p.kind);
      } else {
        add(parts, std::move(tidy), p.kind);
      }
    }
    p.parts = std::move(parts);
    if (p.parts.size() != 1 || p.origin != kNone || !can_multiply(p, p.parts[0])) return p;
    Particle only = std::move(p.parts[0]);
    only.least = capped_product(only.least, p.least);
    only.most = capped_product(only.most, p.most);
    return only;
  }

 private:
  bool can_be_written(Occurs least, Occurs most) const {
    return has_counts_ || (least <= 1 && (most == 1 || most == kUnbounded));
  }

  /// Whether the counts that some rounds of `inner` make have no gap. The first gap would be the widest.
  bool can_multiply(const Particle& outer, const Particle& inner) const {
    const bool has_gap = outer.least < outer.most && capped_product(inner.least, outer.least + 1) >
                                                         capped_sum(capped_product(inner.most, outer.least), 1);
    return !has_gap && can_be_written(capped_product(inner.least, outer.least), capped_product(inner.most, outer.most));
  }

  /// In a sequence, counts of one term add up. In a choice, they make one range if they touch.
  void add(std::vector<Particle>& parts, Particle next, Particle::Kind kind) const {
    const bool is_sequence = kind == Particle::Kind::Sequence;
    for (std::size_t at = is_sequence && !parts.empty() ? parts.size() - 1 : 0; at < parts.size(); ++at) {
      Particle& known = parts[at];
      const Occurs least = is_sequence ? capped_sum(known.least, next.least) : std::min(known.least, next.least);
      const Occurs most = is_sequence ? capped_sum(known.most, next.most) : std::max(known.most, next.most);
      const bool touch =
          is_sequence || std::max(known.least, next.least) <= capped_sum(std::min(known.most, next.most), 1);
      if (!touch || !can_be_written(least, most) || !known.has_term_of(next)) continue;
      std::tie(known.least, known.most) = std::pair(least, most);
      return;
    }
    parts.push_back(std::move(next));
  }

  bool has_counts_;
};

}  // namespace automata
