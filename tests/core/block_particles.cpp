// Unique Particle Attribution and the rewrites, against a twin that writes the counts out.
#include "automata/block/content_model.hpp"
#include "automata/expression/print.hpp"
#include "support.hpp"

namespace {

using ParticleKind = Particle::Kind;

Particle element(Symbol name, Occurs least = 1, Occurs most = 1) {
  return {ParticleKind::Element, least, most, {}, {name}};
}
Particle in_a_row(std::vector<Particle> parts, Occurs least = 1, Occurs most = 1) {
  return {ParticleKind::Sequence, least, most, std::move(parts)};
}

Particle numbered(Particle model) {
  Id count = 0;
  content_models::number(model, count);
  return model;
}

struct Models : Fixture {
  /// With `mostly_exact`, the counts are of the kind that may or may not be told from the elements.
  Particle random_model(Id size, bool mostly_exact) {
    Particle p = element(below(4));
    if (below(12) == 0) p = {ParticleKind::Wildcard, 1, 1, {}, as_set(Ids{below(4), below(4), 4})};
    if (size > 1) p = {below(3) == 0 ? ParticleKind::Choice : ParticleKind::Sequence};
    for (Id left = size - 1; left > 0;) {
      const Id part = 1 + below(left);
      p.parts.push_back(random_model(part, mostly_exact));
      left -= part;
    }
    using Range = std::pair<Occurs, Occurs>;
    const std::array<Range, 9> any{
        {{1, 1}, {1, 1}, {1, 1}, {0, 1}, {0, kUnbounded}, {1, kUnbounded}, {2, 2}, {1, 2}, {2, 3}}};
    const std::array<Range, 9> exact{{{1, 1}, {1, 1}, {0, 1}, {0, 1}, {2, 2}, {2, 2}, {3, 3}, {2, 3}, {3, 4}}};
    std::tie(p.least, p.most) = (mostly_exact ? exact : any)[below(9)];
    return p;
  }

  /// A textbook expression with every copy written out. A leaf is its own letter, or else the names that it matches.
  static std::string written_out(const Particle& p, std::vector<const Particle*>* leaves) {
    const bool is_choice = p.kind != ParticleKind::Sequence;
    Spelling parts = mapped(p.parts, [&](const Particle& part) { return written_out(part, leaves); });
    if (p.is_leaf() && leaves) leaves->push_back(&p);
    for (Symbol letter : p.is_leaf() && leaves ? Ids{count_of(*leaves) - 1} : p.symbols)
      parts.emplace_back(1, 'a' + letter);
    const std::string once = "(" + (parts.empty() ? is_choice ? "∅" : "ε" : joined(parts, is_choice ? "+" : "")) + ")";
    std::string all = "ε";
    for (Occurs n = 0; n < (p.most == kUnbounded ? p.least : p.most); ++n)
      all += n < p.least ? once : "(ε+" + once + ")";
    return "(" + all + (p.most == kUnbounded ? once + "*" : "") + ")";
  }

  /// From the definition: for each sequence of leaves, the shortest first, whether two that overlap can come next.
  struct Twin {
    std::vector<const Particle*> leaves;
    Automaton dfa;

    const Particle& leaf(Symbol letter) const { return *leaves[dfa.alphabet()[letter][0] - 'a']; }
    State after(State q, const Particle* wanted) const {
      for (const Edge& edge : q == kNone ? Edges{} : dfa.edges(q)) {
        if (&leaf(edge.label) == wanted) return edge.to;
      }
      return kNone;
    }
    State after(State q, const ElementRun& stretch, Id& length) const {
      for (Occurs round = 0; round < stretch.repeats; ++round) {
        if (stretch.leaf) q = after(q, stretch.leaf);
        length += stretch.leaf ? 1 : 0;
        for (const ElementRun& part : stretch.parts) q = after(q, part, length);
      }
      return q;
    }
    Id soonest_clash(bool elements_win) const {
      const SearchTree tree = search_from(dfa, dfa.initial());
      Id soonest = kNone;
      dfa.for_each_transition([&](const Transition& t) {
        for (const Edge& edge : dfa.edges(t.from)) {
          const Particle& a = leaf(t.label);
          const Particle& b = leaf(edge.label);
          if (&a != &b && !intersection(a.symbols, b.symbols).empty() && (!elements_win || a.kind == b.kind))
            soonest = std::min(soonest, tree.depth(t.from));
        }
      });
      return soonest;
    }
  };

  std::optional<Twin> twin_of(const Particle& model) {
    Twin twin;
    const std::string text = written_out(model, &twin.leaves);
    if (text.size() > 3000) return std::nullopt;
    twin.dfa = minimal_of(text);
    return twin;
  }

  /// The characters in the deterministic expression that the minimal DFA gives, counted without writing it.
  std::uint64_t expression_length(const Particle& model) {
    const Automaton dfa = minimal_of(written_out(model, nullptr));
    Simplifier terms(dfa.alphabet(), budget, Simplifier::Rules::Deterministic);
    return terms.length(bw::terms_of(dfa, flags_of(dfa.initial(), dfa.size()), terms)[dfa.initial()[0]]);
  }
};

}  // namespace

TEST_CASE_METHOD(Models, "Attribution is decided as with the counts written out, with a shortest sequence",
                 "[block][shared]") {
  std::array<int, 2> verdicts{};
  for (int round = 0; round < rounds(3000); ++round) {
    const Particle model = numbered(random_model(2 + below(7), round % 2 == 0));
    const std::optional<Twin> twin = twin_of(model);
    if (!twin) continue;
    const AttributionRules rules{.elements_win = round % 5 == 0};
    CAPTURE(round, written_out(model, nullptr));
    const Id soonest = twin->soonest_clash(rules.elements_win);
    REQUIRE(attribution::Test(model, rules, budget).clash().has_value() == (soonest != kNone));
    ++verdicts[soonest == kNone];
    const std::optional<Competition> clash = find_competition(model, rules, budget);
    if (!clash) continue;
    Id length = 0;
    const State q = twin->after(twin->dfa.initial()[0], clash->before.value(), length);
    REQUIRE(length == soonest);
    REQUIRE((twin->after(q, clash->first) != kNone && twin->after(q, clash->second) != kNone));
    REQUIRE(clash->first->origin < clash->second->origin);
  }
  CHECK(std::min(verdicts[0], verdicts[1]) > rounds(3000) / 5);
}

TEST_CASE_METHOD(Models, "Rounds that cannot be counted are told from those that can", "[block]") {
  int uncounted = 0;
  for (Occurs least = 1; least <= 4; ++least) {
    for (Occurs more : {0, 1, 2}) {
      for (const auto& [inner, outer] : {std::pair<Occurs, Occurs>{2, 1}, {3, 1}, {2, 2}, {5, 1}}) {
        const Particle body = in_a_row({element(1, 0, 1), element(0, least, least + more)}, inner, inner);
        const Particle model = in_a_row({in_a_row({body, element(2, 0, 1)}, outer, outer), element(1)});
        CAPTURE(least, more, inner, outer);
        const bool clashes = twin_of(model)->soonest_clash(false) != kNone;
        REQUIRE(attribution::Test(model, {}, budget).clash().has_value() == clashes);
        uncounted += clashes ? 1 : 0;
      }
    }
  }
  CHECK((uncounted > 10 && uncounted < 38));
}

TEST_CASE_METHOD(Models, "A count of 99,999 costs what 2 does", "[block]") {
  const auto work = [](Occurs n) {
    Budget own;
    const Particle model = in_a_row({element(1, n, n), in_a_row({element(0, n, n + 1), element(2)}, 1, n), element(0)});
    const Occurs repeats = find_competition(model, {}, own)->before->parts[0].repeats;
    return std::pair(repeats == n, own.spent());
  };
  CHECK(work(99'999) == std::pair(true, work(3).second));
  const Particle model = numbered(in_a_row({element(0, 1, 99'999), element(0)}));
  const Particle mended = mend_model(model, 1, true, {}, budget).value().parts[0];
  CHECK(std::pair(mended.least, mended.most) == std::pair<Occurs, Occurs>(2, 100'000));
}

TEST_CASE_METHOD(Models, "A rewrite is deterministic and has the same sequences, and is found unless it is too long",
                 "[block][shared]") {
  int mended = 0;
  for (int round = 0; round < rounds(600); ++round) {
    const Particle model = numbered(random_model(3 + below(6), false));
    const std::string text = written_out(model, nullptr);
    if (text.size() > 1500) continue;
    const ParticleVerdict verdict = check_particle(model, Alphabet(characters("abcde")), {}, kNone, budget);
    if (!verdict.clash) continue;
    CAPTURE(round, text);
    bool has_wildcard = false;
    for_each_leaf(model, [&](const Particle& leaf) { has_wildcard = has_wildcard || leaf.symbols.size() > 1; });
    if (verdict.has_expression && !has_wildcard) REQUIRE(expression_length(model) > 4000);
    if (!verdict.rewrite) continue;
    REQUIRE(!attribution::by_writing_out(*verdict.rewrite, {}, budget));
    REQUIRE(equivalent(language(text), language(written_out(*verdict.rewrite, nullptr)), budget));
    ++mended;
  }
  CHECK(mended > rounds(600) / 10);
}

TEST_CASE_METHOD(Models, "A rewrite that counts within counts make too long is said to exist", "[block]") {
  const Particle twice = in_a_row({element(3, 1, kUnbounded), element(0, 2, 2)}, 2, 2);
  const Particle model =
      numbered(in_a_row({element(3, 0, 2), element(0, 0, kUnbounded), twice, element(3, 2, 3)}, 2, 2));
  const ParticleVerdict verdict = check_particle(model, Alphabet(characters("abcd")), {}, kNone, budget);
  CHECK((verdict.clash && !verdict.rewrite && verdict.has_expression && !verdict.remedy.obstacle));
  CHECK(expression_length(model) > 4000);
}

TEST_CASE_METHOD(Models, "A group that can be empty is opened only where it stands between the rivals", "[block]") {
  const Particle group = in_a_row({element(0, 0, 1), element(1, 0, 1)});
  const auto keeps_group = [&](const Particle& model) {
    const Particle mended = mend_model(numbered(model), 4, true, {}, budget).value();
    CHECK(equivalent(language(written_out(model, nullptr)), language(written_out(mended, nullptr)), budget));
    return written_out(mended, nullptr).find(written_out(group, nullptr)) != std::string::npos;
  };
  CHECK(!keeps_group(in_a_row({element(3, 1, kUnbounded), group, element(3)})));
  CHECK(keeps_group({.kind = ParticleKind::Choice,
                     .parts = {in_a_row({element(3), group, element(2)}), in_a_row({element(3), group, element(3)})}}));
}

TEST_CASE_METHOD(Models, "A wildcard stands for a choice of all its names, though they differ elsewhere", "[block]") {
  const Particle anything{ParticleKind::Wildcard, 0, kUnbounded, {}, {0, 1, 2}};
  Particle model = in_a_row({element(1), element(0), element(0, 0, 1), anything});
  model = {.kind = ParticleKind::Choice, .parts = {model, in_a_row({element(1), element(1), anything})}};
  const Particle mended = mend_model(numbered(model), 3, true, {}, budget).value();
  CHECK(equivalent(language("b(a+b)(a+b+c)*"), language(written_out(mended, nullptr)), budget));
}

TEST_CASE_METHOD(Fixture, "A DTD's rewrite leaves alone what is not at fault", "[block]") {
  const auto rewrite = [&](const char* model) {
    return print(*check_content_model(parse_expression(model, Notation::Dtd, budget), kNone, budget).rewrite,
                 Notation::Dtd);
  };
  CHECK(rewrite("(t, (a?, b?, c?, d?, e?, f?)+, x?, x, (g | h+ | (i, j?))?, k?, l?, m?)").size() < 72);
  CHECK(rewrite("(a?, b?, c?, d?, (e | f+)?, g?, ((x, y) | (x, z)), h?)") ==
        "(a?, b?, c?, d?, (e | f+)?, g?, x, (y | z), h?)");
}
