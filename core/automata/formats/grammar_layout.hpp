// How books lay a grammar out: numbers and bullets beside the rules, P = {…} around them, a rule over two lines, and
// S_{1} for S_1. This takes all that off, and leaves the tokens of the rules.
#pragma once

#include "automata/formats/grammar_tokens.hpp"
#include "automata/guessing/meanings.hpp"

namespace automata::grammars {

inline bool is_plain(const Token& token, std::string_view signs) {
  return token.kind == Kind::Plain && is_among(token.text, signs);
}

class Layout {
 public:
  explicit Layout(const std::vector<Token>& all) : has_arrows_(has_arrow(all)) {
    for (std::size_t begin = 0, end = 0; begin < all.size(); begin = end + 1) {
      for (end = begin; all[end].kind != Kind::End;) ++end;
      if (end > begin) line(Tokens(all).subspan(begin, end - begin), all[end]);
    }
  }

  std::vector<Token> tokens;
  std::string start;  ///< The last part of G = (V, T, P, S), if there is such a line.

 private:
  static bool has_arrow(Tokens line) {
    return any_of(line, [](const Token& token) { return token.kind == Kind::Arrow; });
  }
  static bool is_number(const Token& token) { return token.kind == Kind::Plain && is_digit(token.text[0]); }
  static bool begins(Tokens line, std::string_view open) {
    return line.size() > 2 && is_plain(line[1], "= :") && is_plain(line[2], open);
  }

  /// "1.", "(1)" or a bullet before a rule, and "(1)" after it.
  static Tokens without_marks(Tokens line) {
    std::size_t at = is_plain(line[0], "(") ? 1 : 0;
    while (at < line.size() && is_number(line[at])) ++at;
    if (at > 0 && at < line.size() && is_plain(line[at], ". ) :")) line = line.subspan(at + 1);
    if (!line.empty() && is_plain(line[0], "- – * ·")) line = line.subspan(1);
    if (line.size() < 6 || !is_plain(line.back(), ")")) return line;
    for (at = line.size() - 2; at > 1 && is_number(line[at]);) --at;
    const bool is_apart = line[at - 1].end < line[at].begin && line[at - 1].kind < Kind::Arrow;
    return at + 2 < line.size() && is_plain(line[at], "(") && is_apart ? line.first(at) : line;
  }

  void line(Tokens line, const Token& end) {
    if (has_arrows_ && !has_arrow(line) && begins(line, "( ⟨") && line.size() > 4) {
      if (is_plain(line[line.size() - 3], ",")) start = line[line.size() - 2].text;
      return;
    }
    if (has_arrows_ && begins(line, "{") && (line.size() == 3 || has_arrow(line))) {
      line = line.subspan(3);
      in_braces_ = true;
    }
    if (in_braces_ && !line.empty() && is_plain(line.back(), "}") && !ends_in_index(line)) {
      line = line.first(line.size() - 1);
      in_braces_ = false;
    }
    if (has_arrow(line)) line = without_marks(line);
    if (line.empty()) return;
    const bool follows_bar = tokens.size() > 1 && tokens[tokens.size() - 2].kind == Kind::Bar;
    if (has_arrows_ && follows_bar && !has_arrow(line) && line[0].kind != Kind::Bar) tokens.pop_back();
    copy(line);
    tokens.push_back(end);
  }

  static bool ends_in_index(Tokens line) {
    const auto open = std::find_if(line.rbegin() + 1, line.rend(), [](const Token& t) { return is_plain(t, "{ }"); });
    return open != line.rend() && open->text == "{";
  }

  /// Where no rule has an arrow, the first : or = of a line is one.
  void copy(Tokens line) {
    bool needs_arrow = !has_arrows_;
    bool in_index = false;
    for (const Token& token : line) {
      const bool opens = &token != line.data() && is_plain(token, "{") && is_plain(tokens.back(), "_");
      if (opens || (in_index && is_plain(token, "}"))) {
        tokens.back().end = token.end;
        in_index = opens;
        continue;
      }
      tokens.push_back(token);
      if (is_plain(token, ": =") && std::exchange(needs_arrow, false)) tokens.back().kind = Kind::Arrow;
    }
  }

  bool has_arrows_;
  bool in_braces_ = false;
};

}  // namespace automata::grammars
