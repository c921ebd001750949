// One content model of an XML Schema, as the reader of the XML lists it: words with spaces between.
//
//   1.0 2 a b  sequence 1 1 2  element 0 * 1 0  wildcard 1 1 2 0 1
//
// The version, and the names that are told apart, counted. Then each particle before its parts: its kind, its least and
// its most, and its parts or the names that it matches, counted. Particles are numbered in that order.
#pragma once

#include "automata/base/scanner.hpp"
#include "automata/block/particle.hpp"

namespace automata {

struct ListedModel {
  bool elements_win;
  Alphabet names;
  Particle model;
};

namespace particles {

class Reader {
 public:
  Reader(std::string_view text, Budget& budget) : in_(text), budget_(budget) {}

  ListedModel read() {
    const bool elements_win = word() == "1.1";
    for (Occurs left = count(); left > 0; --left) names_.emplace_back(word());
    const Alphabet alphabet(names_);
    return {elements_win, alphabet, particle(alphabet.read(names_))};
  }

 private:
  static void need(bool holds) {
    if (!holds) throw Error(ErrorCode::Syntax, "This is not a list of particles.");
  }

  std::string_view word() {
    budget_.spend(Budget::kLookup);
    in_.skip_space();
    need(!in_.done());
    return in_.take_while([](char c) { return !is_space(c); });
  }

  Occurs count() {
    const std::string_view digits = word();
    if (digits == "*") return kUnbounded;
    need(digits.size() < 19 && all_of(digits, is_digit));
    return std::accumulate(digits.begin(), digits.end(), Occurs{0},
                           [](Occurs n, char c) { return 10 * n + (c - '0'); });
  }

  Particle particle(const Word& symbols) {
    const Budget::Level level(budget_);
    constexpr std::array<std::string_view, 5> kKinds{"element", "wildcard", "sequence", "choice", "all"};
    const auto kind = std::find(kKinds.begin(), kKinds.end(), word());
    need(kind != kKinds.end());
    Particle p{.kind = static_cast<Particle::Kind>(kind - kKinds.begin()),
               .least = count(),
               .most = count(),
               .origin = count_++};
    need(p.least <= p.most && p.least != kUnbounded);
    for (Occurs left = count(); left > 0; --left) {
      if (p.is_leaf()) {
        const Occurs name = count();
        need(name < symbols.size());
        p.symbols.push_back(symbols[name]);
      } else {
        p.parts.push_back(particle(symbols));
      }
    }
    make_set(p.symbols);
    return p;
  }

  Scanner in_;
  Budget& budget_;
  Spelling names_;
  Id count_ = 0;
};

}  // namespace particles

inline ListedModel read_particles(std::string_view text, Budget& budget) {
  return particles::Reader(text, budget).read();
}

}  // namespace automata
