// Capital and small letters, for a pattern with the flag i.
#pragma once

#include "automata/word/symbol_class.hpp"

namespace automata::classes {

/// The same letter in the other case, in the Latin, Greek and Cyrillic alphabets. Any other character is its own.
inline char32_t other_case(char32_t c) {
  struct Capitals {
    char32_t first;
    char32_t last;
    int to_small;  // where it is 1, capitals and small letters take turns
  };
  constexpr Capitals kCapitals[] = {{'A', 'Z', 32},     {0xC0, 0xD6, 32},   {0xD8, 0xDE, 32},   {0x100, 0x12E, 1},
                                    {0x132, 0x136, 1},  {0x139, 0x147, 1},  {0x14A, 0x176, 1},  {0x178, 0x178, -121},
                                    {0x179, 0x17D, 1},  {0x386, 0x386, 38}, {0x388, 0x38A, 37}, {0x38C, 0x38C, 64},
                                    {0x38E, 0x38F, 63}, {0x391, 0x3A1, 32}, {0x3A3, 0x3AB, 32}, {0x400, 0x40F, 80},
                                    {0x410, 0x42F, 32}};
  for (const auto& [first, last, to_small] : kCapitals) {
    const auto is_listed = [&, low = first, high = last, step = to_small](char32_t capital) {
      return capital >= low && capital <= high && (step != 1 || (capital - low) % 2 == 0);
    };
    if (is_listed(c)) return c + to_small;
    if (is_listed(c - to_small)) return c - to_small;
  }
  return c;
}

/// Whether it lies among letters that may have a case which `other_case` does not know.
inline bool may_have_unknown_case(char32_t c) {
  constexpr std::u32string_view kBounds =
      U"\u0180\u02AF\u0345\u0345\u0370\u0385\u03CF\u03FF\u0460\u058F\u10A0\u10FF\u13A0\u13FF\u1C80\u1FFF\u2126\u2184"
      U"\u24B6\u24E9\u2C00\u2D2F\uA640\uA7FF\uAB53\uABBF\uFB05\uFB06\uFF21\uFF5A\U00010400\U0001E943";
  for (std::size_t at = 0; at < kBounds.size(); at += 2) {
    if (c >= kBounds[at] && c <= kBounds[at + 1]) return true;
  }
  return false;
}

/// Sorted. Nothing if the case of some symbol is not known.
inline std::optional<Spelling> in_both_cases(const Spelling& symbols) {
  Spelling all = symbols;
  for (const std::string& symbol : symbols) {
    const char32_t c = code_of(symbol);
    if (may_have_unknown_case(c)) return std::nullopt;
    if (c != kNone) all.push_back(encode(other_case(c)));
    if (is_among(symbol, "Σ σ ς")) append(all, Spelling{"Σ", "σ", "ς"});
  }
  return as_set(std::move(all));
}

}  // namespace automata::classes
