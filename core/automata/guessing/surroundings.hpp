// What stands around a sign in a respelled text: the evidence by which doubts.hpp chooses its meaning.
#pragma once

#include "automata/guessing/respell.hpp"
#include "automata/word/symbol_class.hpp"

namespace automata::doubts {

/// Looks at a respelled text. Places are indices of pieces, and kNone is beyond either end.
class Surroundings {
 public:
  explicit Surroundings(Respelled text) : text(std::move(text)) {}

  Respelled text;

  Id size() const { return count_of(text.pieces); }
  Respelled::Piece& operator[](Id at) { return text.pieces[at]; }

  /// Empty for what is escaped, quoted, or not there.
  std::string_view sign(Id at) const {
    return at < size() && text.pieces[at].is_bare ? std::string_view(text.pieces[at].text) : "";
  }
  bool is(Id at, std::string_view signs) const { return is_among(sign(at), signs); }
  bool is_blank(Id at) const { return at < size() && text.pieces[at].is_bare && trimmed(sign(at)).empty(); }

  Ids places(std::string_view wanted) const {
    return ids_where(size(), [&](Id at) { return sign(at) == wanted; });
  }
  bool has(std::string_view signs) const {
    return any_of(text.pieces, [&](const auto& piece) { return piece.is_bare && is_among(piece.text, signs); });
  }

  Id before(Id at) const {
    do --at;
    while (is_blank(at));
    return at;
  }
  Id after(Id at) const {
    do ++at;
    while (is_blank(at));
    return at < size() ? at : kNone;
  }

  bool follows_operand(Id at) const { return before(at) != kNone && !is(before(at), "( { | ∪ ∩ ∖ ¬ · ^ + ,"); }
  bool precedes_operand(Id at) const { return after(at) != kNone && !is(after(at), ") } { | ∪ ∩ ∖ · ^ + , * ? ⁺"); }
  bool is_infix(Id at) const { return follows_operand(at) && precedes_operand(at); }
  bool is_spaced(Id at) const { return is_blank(at - 1) && is_blank(at + 1); }

  /// Whether it is a whole alternative by itself.
  bool is_alone(Id at) const {
    return (before(at) == kNone || is(before(at), "( | ∪ + / U")) &&
           (after(at) == kNone || is(after(at), ") | ∪ + / U"));
  }

  /// The letter or digit that stands there, else 0.
  char plain_symbol(Id at) const { return sign(at).size() == 1 && is_alphanumeric(sign(at)[0]) ? sign(at)[0] : '\0'; }

  /// The places of a character as it was written, which may have been respelled since.
  Ids written(std::string_view wanted) const {
    return ids_where(size(), [&](Id at) { return !sign(at).empty() && text.as_written(text.pieces[at]) == wanted; });
  }

  /// The places of an escaped sign, such as \|.
  Ids escaped(std::string_view wanted) const {
    return ids_where(size(), [&](Id at) { return !text.pieces[at].is_bare && text.pieces[at].text == wanted; });
  }

  void rewrite(Id at, std::string plain, bool is_bare = true) {
    text.pieces[at].text = std::move(plain);
    text.pieces[at].is_bare = is_bare;
  }

  /// Whether any character but `except` lies in a range.
  bool has_between(char32_t low, char32_t high, std::string_view except) const {
    return any_of(text.pieces, [&](const auto& piece) {
      const char32_t c = classes::code_of(piece.text);
      return c >= low && c <= high && !is_among(piece.text, except);
    });
  }

  /// Whether three letters in a row look like a word of some language, and not like a word over {a, b, c} or {x, y, z}.
  bool has_names() const {
    Id run = 0;
    bool is_varied = false;
    for (Id at = 0; at < size(); ++at) {
      const char c = sign(at).size() == 1 ? sign(at)[0] : ' ';
      run = is_letter(c) ? run + 1 : 0;
      is_varied = run > 0 && (is_varied || (c > 'd' && c < 'x'));
      if (run >= 3 && is_varied) return true;
    }
    return false;
  }
};

}  // namespace automata::doubts
