// The one check that follows every reader of an automaton. Almost any line of three words can be read as a transition,
// so it looks at what was read for the signs of a misreading, warns, and offers the other reading where there is one.
#pragma once

#include "automata/formats/rereading.hpp"
#include "automata/word/trim.hpp"

namespace automata {

struct Rereading {
  LabelMode labels = LabelMode::Auto;
  Meanings signs{};             ///< Which symbols are ε.
  bool has_label_last = false;  ///< The lines are source, target and label.
  bool splits_sets = false;     ///< {p,q} is two states.
  Spelling vouched{};           ///< The names and symbols that the file says to be meant as they stand.
  Ids declared_states{};
};

namespace misreadings {

/// Nobody types or draws more.
inline constexpr Id kMostStates = 5000;

inline bool has_any(std::string_view name, std::initializer_list<std::string_view> signs) {
  return any_of(signs, [&](std::string_view sign) { return name.find(sign) != std::string_view::npos; });
}

inline bool has_arrow(std::string_view name) { return has_any(name, {"->", "<-", "=>", "→", "←", "⟶", "⇒", "↦"}); }

/// Whether a symbol may be a spelling of ε; and then, whether that is likely.
inline std::optional<bool> odds_of_epsilon(const std::string& symbol, const Alphabet& alphabet) {
  const auto has = [&](std::string_view signs) {
    return any_of(split(signs, ' '), [&](std::string_view sign) { return alphabet.find(sign) != kNone; });
  };
  if (is_among(symbol, "∈ є")) return true;
  const bool may_be = is_among(symbol, "$ Є null nil empty") || (is_among(symbol, "e E") && !has("d f D F")) ||
                      (is_among(symbol, "∧ ^") && !has("∨ + * v")) || (is_among(symbol, "-> --> →") && !has("<- ←"));
  return may_be ? std::optional(false) : std::nullopt;
}

/// Why a symbol of several characters may not be meant as one.
inline std::optional<Warning> doubt_about(const std::string& symbol, const Alphabet& alphabet, Budget& budget) {
  const Spelling letters = characters(symbol);
  if (letters.size() < 2 || letters.size() > 200 || symbol == kOther) return std::nullopt;
  const std::string said = cited(symbol) + " is read as one symbol. ";
  const auto succeeds = [&](auto read) {
    try {
      std::vector<Warning> unheard;
      Budget part({.states = 2000, .work = 1'000'000});
      budget.spend(Budget::kAllocation * letters.size());
      return read(unheard, part);
    } catch (const Error&) {
      return false;
    }
  };
  const auto is_expression = [&](std::vector<Warning>& unheard, Budget& part) {
    return rereading::language_of_label(symbol, unheard, part).alphabet().size() > 0;
  };
  const auto is_list = [&](std::vector<Warning>& unheard, Budget& part) {
    return LabelReader(LabelMode::Lists, unheard, part).list(symbol) != LabelReader::Labels{{{symbol}}};
  };
  if (has_arrow(symbol)) return Warning{said + "It holds an arrow, so its line may be in a form that is not read."};
  if (has_any(symbol, {"*", "+", "?", "|", "∪", "⁺", "∗"}) && succeeds(is_expression))
    return Warning{said + "It could be an expression.", "labels", "expressions"};
  if (!all_of(symbol, is_alphanumeric) && succeeds(is_list))
    return Warning{said + "It could be a choice of symbols.", "labels", "lists"};
  if (has_any(symbol, {":", "{", "}", "*"}) || is_among(symbol, "other otherwise else any"))
    return Warning{said + "A label may be a list, a range, or a class such as [^a]."};
  const auto is_known = [&](const std::string& letter) {
    return letter == letters[0] || alphabet.find(letter) != kNone;
  };
  if (all_of(letters, is_known)) return Warning{said + "It could be a word, letter after letter.", "labels", "words"};
  return std::nullopt;
}

class Check {
 public:
  Check(Rereading options, std::vector<Warning>& warnings, Budget& budget)
      : options_(std::move(options)), warnings_(warnings), budget_(budget) {
    make_set(options_.vouched);
  }

  Automaton follow(Automaton a) {
    const bool is_as_read = !options_.has_label_last && !options_.splits_sets;
    if (options_.has_label_last) a = rereading::with_labels_last(a, budget_);
    if (options_.splits_sets) a = rereading::with_sets_split(a, budget_);
    if (!is_as_read) options_.declared_states.clear();
    const bool is_small = a.size() <= kMostStates;
    if (is_small && !options_.has_label_last && doubt_order(a)) return a;
    a = with_symbols_settled(a);
    if (is_small && !doubt_sets(a) && !doubt_names(a) && !doubt_strays(a)) doubt_finals(a);
    return a;
  }

 private:
  static constexpr Id kMostDoubts = 3;

  bool is_vouched(const std::string& name) const {
    return std::binary_search(options_.vouched.begin(), options_.vouched.end(), name);
  }

  bool warn(Warning warning) {
    warnings_.push_back(std::move(warning));
    return true;
  }

  bool means_epsilon(const std::string& symbol, const Alphabet& alphabet, bool is_doubted) {
    if (const auto chosen = options_.signs.find(symbol); chosen != options_.signs.end())
      return chosen->second == "epsilon";
    const std::optional<bool> is_likely = is_doubted ? odds_of_epsilon(symbol, alphabet) : std::nullopt;
    if (!is_likely) return false;
    // The text form has always taken these for symbols.
    const bool is_epsilon = *is_likely && options_.labels != LabelMode::Text;
    warn(doubts::warning_of({symbol, is_epsilon ? "epsilon" : "letter", is_epsilon ? "letter" : "epsilon"},
                            options_.signs));
    return is_epsilon;
  }

  Automaton with_symbols_settled(const Automaton& a) {
    const bool is_doubted = options_.labels == LabelMode::Auto || options_.labels == LabelMode::Text;
    std::map<std::string, Automaton> languages;
    Id doubts = 0;
    for (const std::string& symbol : a.alphabet().symbols()) {
      if (is_vouched(symbol) || symbol == kOther) continue;
      std::vector<Warning> unheard;
      if (means_epsilon(symbol, a.alphabet(), is_doubted)) {
        languages[symbol] = rereading::language_of_label("ε", unheard, budget_);
      } else if (options_.labels == LabelMode::Expressions && first_character(symbol) != symbol) {
        languages[symbol] = rereading::language_of_label(symbol, unheard, budget_);
        if (!unheard.empty() && doubts++ < kMostDoubts)
          warn({"In the label " + cited(symbol) + ": " + unheard[0].message});
      } else if (is_doubted && doubts < kMostDoubts && a.size() <= kMostStates) {
        if (std::optional<Warning> doubt = doubt_about(symbol, a.alphabet(), budget_)) doubts += warn(*doubt) ? 1 : 0;
      }
    }
    return languages.empty() ? a : rereading::with_languages(a, languages, budget_);
  }

  /// In "p q a", the labels are names of states, and the targets are not.
  bool doubt_order(const Automaton& a) {
    const NameTable names = distinct_names(a, budget_);
    Id count = 0;
    Id idle_targets = 0;
    for (const Edge& edge : a.edges()) {
      if (!is_symbol(edge.label)) return false;
      const State named = names.find(a.alphabet()[edge.label]);
      count += named != kNone && !rereading::is_mere_target(a, named) ? 1 : 0;
      idle_targets += rereading::is_mere_target(a, edge.to) ? 1 : 0;
    }
    const bool is_suspect = count > 0 && 2 * count >= a.transition_count() && 2 * idle_targets >= a.transition_count();
    return is_suspect && (idle_targets == a.transition_count() || !reaches_final(a)) &&
           warn({"The labels are names of states. A transition is read as source, label and target, but these could "
                 "have the label last.",
                 "labelAt", "last"});
  }

  bool doubt_sets(const Automaton& a) {
    for (const auto& [q, members] : rereading::sets_of_states(a, budget_)) {
      if (is_vouched(a.name(q)) || options_.splits_sets) continue;
      return warn({cited(a.name(q)) + " is read as one state, which has no transitions. It could be the state" +
                       (members.size() > 1 ? "s " : " ") + joined(members, " and ") + ", listed without braces.",
                   "sets", "split"});
    }
    return false;
  }

  bool doubt_names(const Automaton& a) {
    const NameTable names = distinct_names(a, budget_);
    for (State q = 0; q < a.size(); ++q) {
      const std::string name(names[q]);
      if (name.empty() || is_vouched(name)) continue;
      const std::string stem = name.substr(0, name.size() - 1);
      if (is_one_of(name.back(), ";.") && names.find(stem) != kNone)
        return warn({cited(name) + " and " + cited(stem) + " are read as two states."});
      const bool is_odd = has_arrow(name) || name.starts_with(':') || name.ends_with(':') ||
                          std::count(name.begin(), name.end(), '{') != std::count(name.begin(), name.end(), '}');
      if (is_odd) {
        return warn({cited(name) + " is read as the name of a state. If it is none, write the transition as source, "
                                   "label and target, and list states without braces."});
      }
    }
    return false;
  }

  /// A heading or a remark of three words makes an island of one transition, with a word for its label.
  bool doubt_strays(const Automaton& a) {
    const auto is_long = [](const std::string& symbol) {
      return first_character(symbol) != symbol && symbol != kOther;
    };
    Ids ends(a.size());
    a.for_each_transition([&](const Transition& t) { ++ends[t.from], ++ends[t.to]; });
    const auto is_lone = [&](State q) { return ends[q] == 1 && !a.is_initial(q) && !a.is_final(q); };
    for (State q = 0; q < a.size() && !a.initial().empty(); ++q) {
      if (!is_lone(q) || a.edges(q).empty()) continue;
      const Edge& edge = a.edges(q)[0];
      if (!is_lone(edge.to) || !is_symbol(edge.label)) continue;
      const std::string& symbol = a.alphabet()[edge.label];
      if (is_long(symbol) && !is_vouched(symbol)) {
        return warn({cited(a.name(q) + " " + symbol + " " + a.name(edge.to)) +
                     " is read as a transition, which meets no other. If it is a remark, put # before it."});
      }
    }
    return false;
  }

  static bool reaches_final(const Automaton& a) { return a.any_final(flagged(accessible(a))); }

  void doubt_finals(const Automaton& a) {
    if (a.transition_count() == 0) return;
    Flags is_touched = flags_of(concatenated(a.initial(), options_.declared_states), a.size());
    a.for_each_transition([&](const Transition& t) { is_touched[t.from] = is_touched[t.to] = 1; });
    for (State q : a.finals()) {
      if (!is_touched[q] && warn({"No transition has the final state " + cited(a.name(q)) + "."})) return;
    }
    if (!a.initial().empty() && !a.finals().empty() && !reaches_final(a))
      warn({"No final state can be reached, so nothing is accepted."});
  }

  Rereading options_;
  std::vector<Warning>& warnings_;
  Budget& budget_;
};

}  // namespace misreadings

/// The automaton as the options say to take it.
inline Automaton checked_for_misreadings(const Automaton& a, Rereading options, std::vector<Warning>& warnings,
                                         Budget& budget) {
  return misreadings::Check(std::move(options), warnings, budget).follow(a);
}

}  // namespace automata
