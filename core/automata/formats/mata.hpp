// The explicit form of Mata's format for automata on words.
//
//   @NFA-explicit
//   %Initial p
//   %Final q
//   p a q
#pragma once

#include "automata/base/scanner.hpp"
#include "automata/word/draft.hpp"
#include "automata/word/remove_epsilon.hpp"

namespace automata {
namespace mata {

struct Token {
  std::string text;
  bool quoted;
  std::size_t begin;
};

/// The tokens of one line, which a backslash at its end continues.
inline std::vector<Token> take_line(Scanner& in) {
  std::vector<Token> tokens;
  for (in.skip_blanks(); !in.at_line_end() && !in.sees("#"); in.skip_blanks()) {
    const std::size_t begin = in.offset();
    if (in.sees("\"")) {
      tokens.push_back({in.take_quoted(), true, begin});
      continue;
    }
    std::string text(in.take_while([](char c) { return !is_space(c); }));
    if (text.empty()) in.take_character();  // a form feed
    in.skip_blanks();
    if (text.ends_with('\\') && in.at_line_end()) {
      text.pop_back();
      in.skip_space();
    }
    if (!text.empty()) tokens.push_back({std::move(text), false, begin});
  }
  in.take_line();
  return tokens;
}

/// The states that the lines "%Initial" or "%Final" mean: those listed, or all but those negated, or all.
inline Ids states_meant(const std::vector<Token>& tokens, const Draft& draft) {
  Ids listed;
  Ids negated;
  bool all = false;
  for (const Token& token : tokens) {
    const bool is_negated = !token.quoted && token.text.starts_with('!');
    all = all || is_negated || (!token.quoted && token.text == "\\true");
    if (const State q = draft.states.find(token.text.substr(is_negated ? 1 : 0)); q != kNone)
      (is_negated ? negated : listed).push_back(q);
  }
  return all && listed.empty() ? without(all_ids(draft.states.size()), as_set(negated)) : listed;
}

inline std::string write_token(const std::string& name) {
  const bool plain = !name.empty() && all_of(name, [](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
  return plain ? name : in_quotes(name);
}

}  // namespace mata

inline Automaton read_mata(std::string_view text, Budget& budget) {
  Scanner in(text);
  Draft draft;
  std::vector<mata::Token> initial;
  std::vector<mata::Token> final;
  NameTable epsilons;
  bool started = false;
  for (in.skip_space(); !in.done(); in.skip_space()) {
    const std::vector<mata::Token> tokens = mata::take_line(in);
    budget.spend(Budget::kAllocation * (1 + tokens.size()));
    if (tokens.empty()) continue;
    const std::string key = tokens[0].quoted ? "" : tokens[0].text;
    const auto fail = [&](const std::string& message, ErrorCode code) {
      in.fail_at(tokens[0].begin, in.offset(), message, code);
    };
    if (key.starts_with('@')) {
      if (key != "@NFA" && key != "@NFA-explicit")
        fail("Mata's " + cited(key) + " is not read, only @NFA-explicit.", ErrorCode::Unsupported);
      if (std::exchange(started, true))
        fail("A second automaton begins here. Give each its own file.", ErrorCode::Unsupported);
    } else if (!started) {
      fail("Expected “@NFA-explicit”.", ErrorCode::Syntax);
    } else if (key.starts_with('%')) {
      for (const mata::Token& token : std::span(tokens).subspan(1)) {
        const bool is_name = token.quoted || !is_one_of(token.text[0], "!&|\\");
        if (key == "%Initial" || key == "%Final") (key == "%Initial" ? initial : final).push_back(token);
        if (is_name && (key == "%Initial" || key == "%Final" || key == "%States" || key == "%States-enum"))
          draft.state(token.text);
        if (key == "%Alphabet" || key == "%Alphabet-enum") draft.labels.symbol(token.text);
        if (key == "%Epsilon") epsilons.intern(token.text);
      }
    } else {
      if (tokens.size() != 3)
        fail("Expected a source, a symbol and a target, but this line has " + grouped(tokens.size()) + " parts.",
             ErrorCode::Syntax);
      const State from = draft.state(tokens[0].text);
      draft.transitions.push_back(
          {from, epsilons.find(tokens[1].text) != kNone ? kEpsilon : draft.labels.symbol(tokens[1].text),
           draft.state(tokens[2].text)});
    }
  }
  if (!started) in.expected("“@NFA-explicit”");
  draft.initial = mata::states_meant(initial, draft);
  draft.final = mata::states_meant(final, draft);
  return draft.finish(budget);
}

/// Blocks and ε-transitions are removed first, since Mata's own reader has neither.
inline std::string write_mata(const Automaton& input, Budget& budget) {
  const Automaton a = letters_only(input, budget);
  const Spelling names = mapped(distinct_names(a, budget).all(), mata::write_token);
  const Spelling symbols = mapped(a.alphabet().symbols(), mata::write_token);
  const auto list = [&](const Ids& states) { return joined(states, "", [&](State q) { return " " + names[q]; }); };
  std::string text = "@NFA-explicit\n%Alphabet-enum " + joined(symbols, " ") + "\n%States-enum" +
                     list(all_ids(a.size())) + "\n%Initial" + list(a.initial()) + "\n%Final" + list(a.finals()) + "\n";
  a.for_each_transition([&](const Transition& t) {
    text += names[t.from] + " " + symbols[t.label] + " " + names[t.to] + "\n";
    budget.hold(text.size() * 2);
  });
  return text;
}

}  // namespace automata
