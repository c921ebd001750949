// What is copied along with an expression: quotation marks, the slashes of a regex, a heading such as "Answer:",
// L(…), a comment, a LaTeX environment.
#pragma once

#include "automata/guessing/descriptions.hpp"

namespace automata::doubts {

/// In a program's string, each backslash of the pattern is doubled. Any other text is returned as it is.
inline std::string unescaped(std::string_view string) {
  std::string pattern;
  for (std::size_t at = 0; at < string.size(); ++at) {
    pattern += string[at];
    if (string[at] == '\\' && !string.substr(++at).starts_with('\\')) return std::string(string);
  }
  return pattern;
}

class Unwrapped {
 public:
  /// If `is_eager`, it also takes off what is likelier to be part of the expression, as in "a+" and (a) b*.
  explicit Unwrapped(std::string_view text, bool is_eager = false) : body(text), is_eager_(is_eager) {
    for (int layer = 0; layer < kMostLayers && !is_regex; ++layer) {
      rest_ = trimmed(body);
      if (environment()) continue;
      if (!assignment() && !comment() && !heading() && !language_of() && !quotes() && !slashes()) break;
      is_doubtful = true;
    }
  }

  std::string_view body;  ///< A part of the text.
  bool is_doubtful = false;
  bool is_regex = false;
  std::string_view flags;

 private:
  static constexpr int kMostLayers = 6;
  static constexpr std::size_t kNowhere = std::string_view::npos;

  bool keep(std::size_t begin, std::size_t end) {
    if (begin >= end || trimmed(rest_.substr(begin, end - begin)).empty()) return false;
    body = rest_.substr(begin, end - begin);
    return true;
  }

  bool environment() {
    if (rest_.ends_with(" \\\\") || (rest_.ends_with("\\\\") && rest_.find("^*") != kNowhere))
      return keep(0, rest_.size() - 2);
    const std::size_t end = rest_.rfind("\\end{");
    return rest_.starts_with("\\begin{") && rest_.ends_with('}') && end != kNowhere && keep(rest_.find('}') + 1, end);
  }

  bool comment() {
    const std::size_t at = std::min(rest_.find(" // "), rest_.find(" % "));
    if (at == kNowhere || rest_.substr(0, at).find('"') != kNowhere) return false;
    const std::string_view remark = trimmed(rest_.substr(at + 3));
    return remark.size() > 2 && is_letter(remark[0]) && keep(0, at);
  }

  /// const re = /…/; and pattern = r"…"
  bool assignment() {
    Scanner in(rest_);
    in.take_while([](char c) { return is_alphanumeric(c) || is_one_of(c, "_ "); });
    const std::size_t begin = in.take("= ") ? in.offset() : 0;
    const std::size_t end = rest_.size() - (rest_.ends_with(';') ? 1 : 0);
    if (begin >= end || end - begin == rest_.size()) return false;
    Unwrapped value = *this;
    value.rest_ = rest_.substr(begin, end - begin);
    return (value.quotes() || value.slashes()) && value.is_regex && keep(begin, end);
  }

  /// "r :=", "Answer:", "1." or "a)"
  bool heading() {
    Scanner in(rest_);
    if (is_eager_ && rest_.find(") ") <= 4) in.take("(");
    const std::string_view name = in.take_while([](char c) { return is_alphanumeric(c) || is_one_of(c, "_ "); });
    if (name.empty() || name.size() > 24) return false;
    const bool is_item = name.size() <= 2 &&
                         (in.take(") ") || (is_digit(name.back()) && in.take(". ") && in.rest().find('.') == kNowhere));
    const bool is_name =
        is_letter(name[0]) && (in.take("::=") || in.take(":=") || in.take("≔") || in.take("&=") || in.take(": "));
    return (is_item || is_name) && keep(in.offset(), rest_.size());
  }

  bool language_of() {
    Scanner in(rest_);
    in.take("$");
    if (!in.take("L(") && !in.take("ℒ(") && !in.take("\\mathcal{L}(") && !in.take("\\mathcal L(")) return false;
    std::size_t close = in.offset();
    for (int open = 1; close < rest_.size(); ++close) {
      open += rest_[close] == '(' ? 1 : rest_[close] == ')' ? -1 : 0;
      if (open == 0) break;
    }
    return is_among(rest_.substr(close), rest_[0] == '$' ? ")$" : ")") && keep(in.offset(), close);
  }

  /// Straight double quotes are a name's, unless what is between them has the signs of an expression.
  bool quotes() {
    using Pair = std::pair<std::string_view, std::string_view>;
    for (const auto& [open, close] :
         {Pair{"r\"", "\""}, {"r'", "'"}, {"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}}) {
      if (!rest_.starts_with(open) || rest_.find(close, open.size()) != rest_.size() - close.size()) continue;
      const std::string_view inner = rest_.substr(open.size(), rest_.size() - open.size() - close.size());
      const bool has_signs = inner.size() > 1 && inner.find_first_of("*|", 1) != kNowhere;
      const bool is_raw = open[0] == 'r';
      const bool may_have_signs = inner.find_first_of("+?^$[\\") != kNowhere && any_of(inner, is_alphanumeric);
      const bool is_pattern = has_signs || inner.find(")+") != kNowhere || inner.find("]+") != kNowhere ||
                              (is_raw ? may_have_signs || is_eager_ : may_have_signs && is_eager_);
      if ((open.ends_with('"') && !is_pattern) || inner.size() < 2 || inner.ends_with('\\')) continue;
      is_regex = is_raw;
      return keep(open.size(), rest_.size() - close.size());
    }
    return false;
  }

  /// The pattern for a C comment begins and ends with a slash too, but has a star after it.
  bool slashes() {
    Scanner in(rest_);
    if (!in.take("/") || in.sees("\\*") || in.sees("[*]") || in.sees("*") || in.sees("\"*\"")) return false;
    for (bool in_class = false; !in.done() && (in_class || !in.sees("/")); in.take_character()) {
      if (!in.take("\\")) in_class = in.sees("[") || (in_class && !in.sees("]"));
    }
    const std::size_t close = in.offset();
    if (!in.take("/") || !all_of(in.rest(), [](char c) { return is_one_of(c, "dgimsuvy"); })) return false;
    flags = in.rest();
    return is_regex = keep(1, close);
  }

  bool is_eager_;
  std::string_view rest_;  // the body without the spaces around it
};

}  // namespace automata::doubts
