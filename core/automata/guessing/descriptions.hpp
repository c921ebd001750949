// What is pasted in place of an expression: a sentence, a set that is given by a condition, a line of a program, or a
// claim about two expressions. Each is refused by name.
#pragma once

#include "automata/guessing/surroundings.hpp"

namespace automata::doubts {

/// Refuses a text that describes a language in words, or by a condition.
inline void refuse_descriptions(const Surroundings& in, std::string_view text) {
  constexpr std::string_view kProse =
      "the that which with where such is are has have of in for all any every over even odd number length string "
      "strings word words ends ending starts starting begins beginning contains containing accepts DFA NFA language";
  const auto words = split(text, ' ');
  const auto count = std::count_if(words.begin(), words.end(), [&](auto word) { return is_among(word, kProse); });
  const Ids opens = in.places("{");
  const bool may_be_set = !opens.empty() && opens[0] <= 8 && !in.is(opens[0] - 1, "^") && in.has("| :");
  const bool has_condition = count > 0 || (in.has("∈ ≥ ≤ ≠ > < =") && in.is(in.before(in.size()), "}") &&
                                           (in.has("∈ ≥ ≤") || !in.is(in.before(opens.empty() ? 0 : opens[0]), "=")));
  if (may_be_set && has_condition)
    in.text.fail(0, text.size(), "This is a set that is given by a condition, which is not read. Write an expression.");
  if (count >= 2 && !in.has("| ∪"))
    in.text.fail(0, text.size(), "This is a sentence, not an expression. To read its letters, choose a notation.");
}

/// Each such function has its own way to match, and its own flags.
inline void refuse_calls(const Respelled& respelled, std::string_view text) {
  constexpr std::string_view kCalls =
      "re.compile(,re.search(,re.match(,re.fullmatch(,re.findall(,re.sub(,Pattern.compile(,new RegExp(,grep -,grep '";
  for (std::string_view call : split(kCalls, ',')) {
    const std::size_t at = text.find(call);
    if (at != std::string_view::npos && text.find_first_of("'\"", at) != std::string_view::npos)
      respelled.fail(at, at + call.size(), "This is a line of a program. Give its pattern alone, as a regex.");
  }
}

/// The pieces [begin, end) as one side of an equation.
struct Side {
  Side(const Surroundings& in, Id begin, Id end) {
    for (Id at = begin; at < end; ++at) {
      has_operator = has_operator || in.is(at, "* + | ∪ ∩ ^ ? ⁺");
      if (in.plain_symbol(at) != 0) letters += in.plain_symbol(at);
      if (!in.is_blank(at)) text += in.text.pieces[at].text;
    }
  }

  std::string text;
  std::string letters;
  bool has_operator = false;
};

/// The signs among these that stand outside all brackets, with something on each side.
inline Ids outer_places(const Surroundings& in, std::string_view signs) {
  int depth = 0;
  return ids_where(in.size(), [&](Id at) {
    depth += in.is(at, "( [ {") ? 1 : in.is(at, ") ] }") ? -1 : 0;
    return depth == 0 && in.is(at, signs) && in.before(at) != kNone && in.after(at) != kNone;
  });
}

/// Refuses an equation or an inclusion between expressions, unless `is_symbol` says so of its sign. In (a+b)*=(0+1)*
/// and 1*\+1*=1*, the = is a symbol.
template <class Test>
void refuse_claims(const Surroundings& in, Test is_symbol) {
  const bool has_escapes = any_of(in.text.pieces, [](const auto& piece) { return piece.text.starts_with('\\'); });
  const Ids places = outer_places(in, "= ≡ ≠ ⊆ ⊂ ⊇ ⊃");
  if (places.empty() || is_symbol(std::string(in.sign(places.back())))) return;
  const Id at = places.back();
  const Id first = in.is(at - 1, "=") ? at - 1 : at;
  if (in.is(in.after(at), "+ | ∪ * ?") || in.is(in.before(first), "| ∪")) return;
  const Side left(in, 0, first);
  const Side right(in, at + 1, in.size());
  const bool is_set_off = in.text.is_latex() || (in.is_blank(first - 1) && in.is_blank(at + 1));
  const bool are_akin = left.letters.empty() || right.letters.empty() ||
                        left.letters.find_first_of(right.letters) != std::string::npos || (is_set_off && at <= 8);
  const bool is_claim = !in.is(at, "=") ? is_set_off || left.has_operator || right.has_operator
                                        : left.has_operator && are_akin && !has_escapes &&
                                              (is_set_off || (right.has_operator && left.text != right.text));
  if (!is_claim) return;
  const Id name = in.before(first);
  if (in.is(name, "Σ Sigma") && in.is(in.before(name), ", ;") && right.text.starts_with('{')) {
    in.text.fail(in.text.pieces[name].begin, in.text.pieces.back().end,
                 "This names the alphabet. Leave it out here, and give its symbols as the alphabet.");
  }
  const bool is_equation = in.is(at, "= ≡ ≠");
  try {
    in.text.fail(in.text.pieces[first].begin, in.text.pieces[at].end,
                 std::string("This is ") + (is_equation ? "an equation" : "an inclusion") +
                     " between two expressions. To check it, give each side by itself to the operation " +
                     (is_equation ? "equivalent." : "is-subset."));
  } catch (const Error& error) {
    throw error.offering("signs", std::string(in.sign(at)) + "=letter", true);
  }
}

}  // namespace automata::doubts
