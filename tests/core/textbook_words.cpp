// Pumping, counting and drawing words, the tree of runs, and the instances for practice.
#include "automata/textbook/count_words.hpp"
#include "automata/textbook/pumping.hpp"
#include "automata/textbook/pumping_length.hpp"
#include "automata/textbook/random_instance.hpp"
#include "automata/textbook/sample_words.hpp"
#include "automata/textbook/spoil.hpp"
#include "automata/tree/run_tree.hpp"
#include "support.hpp"

namespace {

/// In a DFA, all powers of v are tried once there are as many as it has states.
bool can_be_pumped(const Automaton& dfa, const Word& word, Id length) {
  const auto is_accepted = [&](Id begin, Id end, Id power) {
    State q = dfa.walk(0, IdSpan(word).first(begin));
    for (; power > 0; --power) q = dfa.walk(q, IdSpan(word).subspan(begin, end - begin));
    q = dfa.walk(q, IdSpan(word).subspan(end));
    return q != kNone && dfa.is_final(q);
  };
  return any_of(all_ids(length + 1), [&](Id end) {
    return any_of(all_ids(end), [&](Id begin) {
      return all_of(all_ids(dfa.size() + 2), [&](Id power) { return is_accepted(begin, end, power); });
    });
  });
}

}  // namespace

TEST_CASE_METHOD(Fixture, "A long accepted word splits early, and all its powers are accepted", "[textbook]") {
  for (int round = 0; round < 40; ++round) {
    const Automaton a = random_nfa(1 + below(4), 3 + below(7));
    for (const Word& word : all_words(4)) {
      const Pumping found = pump(a, a.alphabet().spell(word), below(4), budget);
      if (!accepts(a, word) || word.size() >= a.size()) REQUIRE(found.split.has_value() == accepts(a, word));
      if (!found.split) continue;
      REQUIRE((!found.split->v.empty() && found.split->u.size() + found.split->v.size() <= a.size()));
      REQUIRE(joined(found.split->u, "") + joined(found.split->v, "") + joined(found.split->w, "") ==
              a.alphabet().show(word));
      REQUIRE(accepts(a, a.alphabet().read(found.pumped)));
    }
  }
}

TEST_CASE_METHOD(Fixture, "The least pumping length will do, and one less will not", "[textbook]") {
  for (int round = 0; round < 60; ++round) {
    const Automaton a = random_dfa(2 + below(4), 2, 90);
    const PumpingLength least = least_pumping_length(a, budget);
    for (const Word& word : words_of(a, 6)) {
      if (word.size() >= least.length) REQUIRE(can_be_pumped(a, word, least.length));
    }
    REQUIRE(least.stubborn.has_value() == (least.length > 1));
    if (!least.stubborn) continue;
    REQUIRE((accepts(a, *least.stubborn) && least.stubborn->size() + 1 >= least.length));
    REQUIRE(!can_be_pumped(a, *least.stubborn, least.length - 1));
  }
  const auto of = [&](const std::string& text) { return least_pumping_length(language(text), budget).length; };
  CHECK(mapped(Spelling{"0001*", "0*1*", "1011", "ε", "∅", "1*01*01*", "(01)*"}, of) == Ids{4, 1, 5, 1, 1, 3, 2});
}

TEST_CASE_METHOD(Fixture, "Words are counted exactly", "[textbook]") {
  for (int round = 0; round < 40; ++round) {
    const Automaton a = random_nfa(1 + below(4), below(10), true);
    Ids counts(6);
    for (const Word& word : words_of(a, 5)) ++counts[word.size()];
    REQUIRE(WordCounts(a, 5, budget).counts() == mapped(counts, [](Id count) { return std::to_string(count); }));
  }
  CHECK(WordCounts(language("(a+b)*"), 100, budget).counts()[100] == "1267650600228229401496703205376");
  CHECK(WordCounts(language("(a+bb)*"), 199, budget).counts()[199] == "280571172992510140037611932413038677189525");
  CHECK(WordCounts(language("(0+1+2+3+4+5+6+7+8+9)*"), 27, budget).counts()[27] == "1" + std::string(27, '0'));
}

TEST_CASE_METHOD(Fixture, "Each word is drawn about as often as the others", "[textbook]") {
  Dice dice(1);
  // A walk that tosses a coin at each state would draw aaa half of the time.
  const WordCounts few(language("aaa+b(a+b)(a+b)"), 3, budget);
  std::map<Word, Id> drawn;
  for (int round = 0; round < 2000; ++round) ++drawn[*few.draw(dice)];
  CHECK(drawn.size() == 5);
  CHECK(all_of(drawn, [](const auto& entry) { return entry.second > 330 && entry.second < 470; }));

  const Automaton a = language("(a+bb)*");
  for (Id length : {0, 31, 32, 33, 64, 150}) {
    const Word word = *WordCounts(a, length, budget).draw(dice);
    CHECK((word.size() == length && accepts(a, word)));
  }
  // Of the 2·2^69 + 2^69 words, a third begin with c. The ranks have three digits.
  const WordCounts many(language("(a+b+c)(a+b)*"), 70, budget);
  const Ids with_c = ids_where(300, [&](Id) { return (*many.draw(dice))[0] == 2; });
  CHECK((with_c.size() > 70 && with_c.size() < 130));
  CHECK(!WordCounts(language("(aa)*"), 3, budget).draw(dice));
}

TEST_CASE_METHOD(Fixture, "A level of the tree of runs has the states of the run", "[textbook]") {
  Id trees = 0;
  for (int round = 0; round < 80; ++round) {
    const Automaton a = expand_blocks(random_nfa(2 + below(2), 4 + below(4), true), budget);
    const Word word{below(2), below(2), below(2)};
    const std::optional<RunTree> runs = RunTree::of(a, word, budget);
    if (!runs) continue;
    ++trees;
    for (Id read = 0; read <= word.size(); ++read) {
      const Panel panel = runs->panel(read, false);
      const Tree& tree = *std::get<std::shared_ptr<const Tree>>(panel.figure);
      REQUIRE(as_set(mapped(panel.marks[0].items, [&](Id node) { return tree.nodes[node].label; })) ==
              as_set(a.names(ends_of_paths(a, a.initial(), to_ids(IdSpan(word).first(read))))));
    }
    REQUIRE(runs->panel(3, true).marks[0].items.empty() != accepts(a, word));
  }
  CHECK(trees > 20);
  CHECK(!RunTree::of(minimal_of("(a+b)*ab"), {0, 0, 1}, budget));
}

TEST_CASE_METHOD(Fixture, "Words to try are different, and of both kinds", "[textbook]") {
  Dice dice(3);
  for (const char* text : {"(a+b)*abb", "ab", "(aa+b)*"}) {
    const Automaton a = language(text);
    const std::vector<SampleWord> samples = sample_words(a, 6, dice, budget);
    CHECK(as_set(mapped(samples, [](const SampleWord& sample) { return sample.word; })).size() == 6);
    CHECK(as_set(mapped(samples, [](const SampleWord& sample) -> Id { return sample.is_accepted; })).size() == 2);
    for (const SampleWord& sample : samples) CHECK(sample.is_accepted == accepts(a, a.alphabet().read(sample.word)));
  }
}

TEST_CASE_METHOD(Fixture, "An instance gives its method something to do", "[textbook]") {
  for (Id level = 1; level <= 3; ++level) {
    Instances instances(level, level, budget);
    const Automaton nfa = instances.for_subsets();
    CHECK(determinize(nfa, budget).size() > nfa.size());
    const Automaton dfa = instances.for_minimizing();
    CHECK((is_dfa(dfa) && is_complete(dfa) && minimize(dfa, budget).size() < dfa.size()));
    CHECK(has_epsilon(instances.for_removing_epsilon()));
    CHECK(instances.for_expressing().size() == level + 1);
  }
}

TEST_CASE_METHOD(Fixture, "A spoilt DFA differs in one transition, and no such change hides longer", "[textbook]") {
  const auto first_difference = [&](const Automaton& one, const auto& is_accepted) {
    for (const Word& word : all_words(7)) {
      if (accepts(one, word) != is_accepted(word)) return count_of(word);
    }
    return kNone;
  };
  for (Id round = 0; round < 20; ++round) {
    const Automaton dfa = complete(minimize(random_dfa(2 + below(3), 2, 100), budget), budget);
    if (dfa.size() == 1) continue;
    Dice dice(round);
    const Automaton wrong = spoil(dfa, dice, budget);
    const Id hidden = first_difference(dfa, [&](const Word& word) { return accepts(wrong, word); });
    REQUIRE(hidden != kNone);
    Id changes = 0;
    for (const Transition& each : dfa.transitions_where([](const Transition&) { return true; })) {
      changes += wrong.walk(each.from, Word{each.label}) == each.to ? 0 : 1;
      for (const State to : all_ids(dfa.size())) {
        const Id other = first_difference(dfa, [&](const Word& word) {
          State q = dfa.initial()[0];
          for (const Id letter : word) q = q == each.from && letter == each.label ? to : dfa.walk(q, Word{letter});
          return dfa.is_final(q);
        });
        REQUIRE((other == kNone || other <= hidden));
      }
    }
    REQUIRE(changes == 1);
  }
}
