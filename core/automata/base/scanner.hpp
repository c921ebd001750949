// A cursor over text, shared by the readers, whose errors name the place and what was expected there.
#pragma once

#include <string>
#include <string_view>

#include "automata/base/text.hpp"

namespace automata {

class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) { take("\xEF\xBB\xBF"); }

  std::string_view text() const { return text_; }
  std::string_view rest() const { return text_.substr(at_); }
  std::size_t offset() const { return at_; }
  void seek(std::size_t offset) { at_ = std::min(offset, text_.size()); }
  bool done() const { return at_ == text_.size(); }
  char peek() const { return done() ? '\0' : text_[at_]; }
  bool sees(std::string_view token) const { return rest().starts_with(token); }

  bool take(std::string_view token) {
    if (!sees(token)) return false;
    at_ += token.size();
    return true;
  }

  template <class Test>
  std::string_view take_while(Test test) {
    const std::size_t begin = at_;
    while (!done() && test(text_[at_])) ++at_;
    return text_.substr(begin, at_ - begin);
  }

  std::string_view take_character() {
    const std::string_view character = first_character(rest());
    at_ += character.size();
    return character;
  }

  void skip_space() {
    do take_while(is_space);
    while (take("\u00A0"));
  }

  /// Skips spaces, but stays on the line.
  void skip_blanks() {
    do take_while([](char c) { return c == ' ' || c == '\t'; });
    while (take("\u00A0"));
  }

  bool at_line_end() const { return done() || peek() == '\n' || peek() == '\r'; }
  std::string_view take_line() {
    return take_while([](char c) { return c != '\n' && c != '\r'; });
  }

  /// Reads what `in_quotes` writes. The cursor stands on the opening quote.
  std::string take_quoted() {
    const std::size_t begin = at_++;
    std::string content;
    while (!take("\"")) {
      if (at_line_end()) fail_at(begin, at_, "This quotation mark is never closed.");
      const bool escaped = take("\\") && !done();
      if (done()) continue;
      const char byte = text_[at_++];
      content += escaped && byte == 'n' ? '\n' : escaped && byte == 'r' ? '\r' : byte;
    }
    return content;
  }

  void expect(std::string_view token) {
    if (!take(token)) expected(cited(token));
  }

  [[noreturn]] void expected(const std::string& what) const {
    const std::string_view next = first_character(rest());
    const std::string found = done() ? "the text ends" : at_line_end() ? "the line ends" : "found " + cited(next);
    fail_at(at_, at_ + next.size(), "Expected " + what + ", but " + found + ".");
  }

  [[noreturn]] void fail_at(std::size_t begin, std::size_t end, const std::string& message,
                            ErrorCode code = ErrorCode::Syntax) const {
    throw Error(code, message, place_of(text_, begin, end));
  }

 private:
  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace automata
