// The explicit form of Mata's format for automata on words.
//
//   @NFA-explicit
//   %Initial p
//   %Final q
//   p a q
#pragma once

#include "automata/base/scanner.hpp"
#include "automata/base/spellings.hpp"
#include "automata/word/draft.hpp"
#include "automata/word/remove_epsilon.hpp"
#include "automata/word/symbol_class.hpp"

namespace automata {
namespace mata {

inline constexpr std::string_view kOtherKeys =
    "%States %States-enum %States-auto %States-marked %Alphabet %Alphabet-enum %Alphabet-auto %Alphabet-marked "
    "%Alphabet-numbers %Alphabet-chars %Alphabet-utf %Epsilon %Name %Comment %Description %Transitions";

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

/// Splits the signs of a formula off the names that they touch.
inline std::vector<Token> with_signs_apart(std::span<const Token> tokens) {
  std::vector<Token> parts;
  for (const Token& token : tokens) {
    if (token.quoted) parts.push_back(token);
    for (std::size_t at = 0, end = 0; !token.quoted && at < token.text.size(); at = end) {
      end = std::max(at + 1, std::min(token.text.find_first_of("!&|()", at), token.text.size()));
      parts.push_back({token.text.substr(at, end - at), false, token.begin + at});
    }
  }
  return parts;
}

inline bool is_name(const Token& token) { return token.quoted || !is_among(token.text, "! & | ( ) \\true \\false"); }

/// The states of which a formula holds, each taken by itself. Without a sign between them, names are a list, and
/// negations all hold at once.
class Formula {
 public:
  Formula(const Scanner& in, Budget& budget) : in_(in), budget_(budget) {}

  SymbolClass states(const std::vector<Token>& tokens) {
    for (const Token& token : tokens) {
      const char sign = is_name(token) || token.text[0] == '\\' ? ' ' : token.text[0];
      if (is_one_of(sign, " !(") && has_operand_) connect(sign == '!' ? '&' : '|');
      if (is_one_of(sign, "&|)") && !has_operand_) fail(token, "Expected a state before " + cited(token.text) + ".");
      if (sign == ')') reduce("&|");
      if (sign == ')' && signs_.empty()) fail(token, "This bracket closes nothing.");
      if (sign == ')') signs_.pop_back();
      if (sign == ' ')
        sets_.push_back(is_name(token) ? SymbolClass{false, {token.text}} : SymbolClass{token.text == "\\true"});
      if (is_one_of(sign, "&|")) connect(sign);
      if (is_one_of(sign, "!(")) signs_ += sign;
      has_operand_ = is_one_of(sign, " )");
      for (; has_operand_ && signs_.ends_with('!'); signs_.pop_back()) sets_.back().is_negated ^= true;
      if (has_operand_ && signs_.ends_with('&') && !sets_.back().is_negated && !sets_[sets_.size() - 2].is_negated)
        fail(token, "This asks for two states at once, as only an alternating automaton can.", ErrorCode::Unsupported);
    }
    if (tokens.empty()) return {};
    if (has_operand_) reduce("&|");
    if (!signs_.empty()) fail(tokens.back(), "This formula is not finished.");
    return std::move(sets_.back());
  }

 private:
  [[noreturn]] void fail(const Token& token, const std::string& message, ErrorCode code = ErrorCode::Syntax) const {
    in_.fail_at(token.begin, token.begin + token.text.size(), message, code);
  }

  void connect(char sign) {
    reduce(sign == '&' ? "&" : "&|");
    signs_ += sign;
  }

  /// Applies the waiting operators of these kinds. x & y is !(!x | !y).
  void reduce(std::string_view kinds) {
    for (; !signs_.empty() && is_one_of(signs_.back(), kinds); signs_.pop_back(), sets_.pop_back()) {
      const bool is_and = signs_.back() == '&';
      SymbolClass& left = sets_[sets_.size() - 2];
      SymbolClass& right = sets_.back();
      budget_.spend(Budget::kLookup * (left.listed.size() + right.listed.size()));
      left.is_negated ^= is_and;
      right.is_negated ^= is_and;
      left.unite(std::move(right));
      left.is_negated ^= is_and;
    }
  }

  const Scanner& in_;
  Budget& budget_;
  std::vector<SymbolClass> sets_;
  std::string signs_;
  bool has_operand_ = false;
};

/// The states that the lines "%Initial" or "%Final" mean.
inline Ids states_meant(const std::vector<Token>& tokens, const Draft& draft, const Scanner& in, Budget& budget) {
  const auto number = [&](const std::string& name) { return draft.states.find(name); };
  // Long formulas are lists or rows of negations, which need no algebra.
  const bool is_list = all_of(tokens, [](const Token& token) { return is_name(token) || token.text == "|"; });
  bool all_negated = !tokens.empty() && is_name(tokens.back());
  Spelling names;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const bool follows_not = at > 0 && !is_name(tokens[at - 1]) && tokens[at - 1].text == "!";
    all_negated =
        all_negated && follows_not == is_name(tokens[at]) && (follows_not || is_among(tokens[at].text, "! &"));
    if (is_name(tokens[at])) names.push_back(tokens[at].text);
  }
  const SymbolClass set = is_list || all_negated ? SymbolClass{all_negated, names} : Formula(in, budget).states(tokens);
  const Ids listed = as_set(mapped(set.listed, number));
  return set.is_negated ? without(all_ids(draft.states.size()), listed) : listed;
}

/// The same, with errors that name no place.
inline Ids states_meant(const std::vector<Token>& tokens, const Draft& draft) {
  Budget budget;
  const std::string blank(tokens.empty() ? 0 : tokens.back().begin + tokens.back().text.size(), ' ');
  return states_meant(tokens, draft, Scanner(blank), budget);
}

/// Mata's parser takes a token as a sign of a formula by its first character, even between quotes.
inline bool can_hold(const std::string& name) {
  return !name.empty() && !is_one_of(name[0], "!&|") && !is_among(name, "( ) \\true \\false") &&
         name.find_first_of("\n\r") == std::string::npos;
}

inline std::string write_token(const std::string& name) {
  const bool plain = !name.empty() && all_of(name, [](char c) { return is_alphanumeric(c) || c == '_'; });
  return plain && !spells_epsilon(name) ? name : in_quotes(name);
}

}  // namespace mata

inline Automaton read_mata(std::string_view text, Budget& budget) {
  Scanner in(text);
  Draft draft;
  std::vector<mata::Token> initial;
  std::vector<mata::Token> final;
  NameTable epsilons;
  NameTable declared;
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
      if (!is_among(key, "@NFA @NFA-explicit @DFA @DFA-explicit"))
        fail("Mata's " + cited(key) + " is not read, only @NFA-explicit and @DFA-explicit.", ErrorCode::Unsupported);
      if (std::exchange(started, true))
        fail("A second automaton begins here. Give each its own file.", ErrorCode::Unsupported);
    } else if (!started) {
      fail("Expected “@NFA-explicit”.", ErrorCode::Syntax);
    } else if (key.starts_with('%')) {
      const std::span<const mata::Token> values = std::span(tokens).subspan(1);
      if (is_among(key, "%Initial %Final")) {
        for (const mata::Token& token : mata::with_signs_apart(values)) {
          (key == "%Initial" ? initial : final).push_back(token);
          if (mata::is_name(token)) draft.state(token.text);
        }
      } else if (!is_among(key, mata::kOtherKeys)) {
        fail("The key " + cited(key) + " is not known, and may change what the automaton means.",
             ErrorCode::Unsupported);
      }
      for (const mata::Token& token : values) {
        if (is_among(key, "%States %States-enum")) draft.state(token.text);
        if (is_among(key, "%Alphabet %Alphabet-enum")) {
          draft.labels.symbol(token.text);
          declared.intern(token.text);
        }
        if (key == "%Epsilon") epsilons.intern(token.text);
      }
    } else {
      if (tokens.size() != 3)
        fail("Expected a source, a symbol and a target, but this line has " + grouped(tokens.size()) + " parts.",
             ErrorCode::Syntax);
      const State from = draft.state(tokens[0].text);
      const mata::Token& symbol = tokens[1];
      const bool is_symbol = symbol.quoted || declared.find(symbol.text) != kNone;
      const bool is_epsilon = epsilons.find(symbol.text) != kNone || (!is_symbol && spells_epsilon(symbol.text));
      draft.transitions.push_back(
          {from, is_epsilon ? kEpsilon : draft.labels.symbol(symbol.text), draft.state(tokens[2].text)});
    }
  }
  if (!started) in.expected("“@NFA-explicit”");
  draft.initial = mata::states_meant(initial, draft, in, budget);
  draft.final = mata::states_meant(final, draft, in, budget);
  return draft.finish(budget);
}

/// Blocks and ε-transitions are removed first, since Mata's own reader has neither. It tells states from symbols by
/// their names, so states are numbered if one is called like a symbol, or has a name that the format cannot hold.
inline std::string write_mata(const Automaton& input, Budget& budget) {
  const Automaton a = letters_only(input, budget);
  for (const std::string& symbol : a.alphabet().symbols()) {
    if (!mata::can_hold(symbol))
      throw Error(ErrorCode::Unsupported,
                  "Mata cannot write the symbol " + cited(symbol) + ", which it would take as a sign.");
  }
  const auto will_do = [&](const std::string& name) {
    return mata::can_hold(name) && a.alphabet().find(name) == kNone;
  };
  Spelling names = distinct_names(a, budget).all();
  for (std::string prefix = "q"; !all_of(names, will_do); prefix += "q")
    names = mapped(all_ids(a.size()), [&](State q) { return prefix + std::to_string(q); });
  names = mapped(names, mata::write_token);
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
