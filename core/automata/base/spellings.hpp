// The one table of the ways in which people spell signs: LaTeX's commands, look-alikes from PDFs and word processors,
// and the names that other programs give to ε. Expressions, labels and test words all go by it, and the build hands
// it to the readers in TypeScript. A sign that has two meanings, such as ϕ or U, is in guessing/doubts.hpp.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "automata/base/text.hpp"

namespace automata {

/// The plain spellings of a command that only sets its argument in some type, and of one that complements it.
inline constexpr std::string_view kItsArgument = "{}";
inline constexpr std::string_view kItsComplement = "¬{}";

struct Spellings {
  std::string_view plain;
  std::string_view others;  ///< With spaces between.
};

// clang-format off
inline constexpr Spellings kSpellings[] = {
    {"ε", R"(ϵ ɛ Ɛ ℰ ℇ 𝜀 𝜖 𝛆 𝛜 𝜺 𝝐 λ Λ 𝜆 𝛌 𝝀 𝛬 \e \eps \epsilon \varepsilon \textepsilon \lambda \Lambda \emptyword )"
          R"(\emptystring eps Eps EPS epsilon Epsilon EPSILON lambda Lambda LAMBDA <eps> <epsilon> @0@ @epsilon )"
          R"(@_EPSILON_SYMBOL_@ &epsilon; &lambda;)"},
    {"∅", R"(⌀ ⦰ \z \emptyset \varnothing \empty \O @empty_set &empty;)"},
    {"∪", R"(⋃ ∨ ⋁ ⊔ \cup \bigcup \union \vee \lor)"},
    {"∩", R"(⋂ ∧ ⋀ \cap \bigcap \wedge \land)"},
    {"∖", R"(\setminus \smallsetminus)"},
    {"¬", R"(￢ ∁ \neg \lnot \complement)"},
    {"|", R"(∣ │ ¦ ⎮ ǀ \mid \vert \textbar)"},
    {"·", R"(⋅ ∙ • ∘ ◦ ○ \cdot \circ \bullet)"},
    {"*", R"(∗ ⋆ ★ ✱ ⁎ ˟ ﹡ ٭ \ast \star \textasteriskcentered)"},
    {"+", "﹢ ➕"},
    {"-", "− ‐ ‑"},
    {"^", "ˆ"},
    {"^c", "ᶜ"},
    {"^n", "ⁿ"}, {"^R", "ᴿ ʳ"}, {"^{", "<sup>"}, {"}", "</sup>"},
    {"'", "‘ ’"},
    // Word's Symbol and Wingdings fonts, whose signs are copied as private characters.
    {"ε", "\uF065 \uF06C \uF04C"}, {"∅", "\uF0C6"}, {"∪", "\uF0C8 \uF0DA"}, {"∩", "\uF0C7 \uF0D9"}, {"*", "\uF02A"},
    {"+", "\uF02B"}, {"|", "\uF07C \uF0BD"}, {"·", "\uF0B7 \uF0D7"}, {"(", "\uF028"}, {")", "\uF029"}, {"{", "\uF07B"},
    {"}", "\uF07D"}, {"→", "\uF0AE \uF0E0"}, {"Σ", "\uF053 \uF0E5"}, {"∈", "\uF0CE"}, {"δ", "\uF064"}, {" ", "\uF020"},
    {"{", R"(\{ \lbrace)"},
    {"}", R"(\} \rbrace)"},
    {"[", R"(\lbrack)"},
    {"]", R"(\rbrack)"},
    {"→", R"(⟶ \to \rightarrow \longrightarrow \Rightarrow \textrightarrow)"},
    {"▷", R"(\rhd \triangleright \vartriangleright \blacktriangleright)"}, {"/", R"(\slash)"},
    {"⊆", R"(\subseteq)"}, {"⊂", R"(\subset \subsetneq)"}, {"⊇", R"(\supseteq)"}, {"⊃", R"(\supset \supsetneq)"},
    {"≡", R"(\equiv)"}, {"≠", R"(\neq)"},
    {"←", R"(\gets \leftarrow)"},
    {"↔", R"(\leftrightarrow)"},
    {"…", R"(⋯ \dots \ldots \cdots)"},
    {"′", R"(\prime)"},
    {"␣", R"(\textvisiblespace)"},
    {"∈", R"(∊ \in)"},
    {"Σ", R"(∑ 𝛴 𝚺 \Sigma \sum)"},
    {"ϕ", R"(𝜙 \phi)"},
    {"φ", R"(𝜑 \varphi)"},
    {"α", R"(𝛼 \alpha)"}, {"β", R"(𝛽 \beta)"}, {"γ", R"(𝛾 \gamma)"}, {"δ", R"(𝛿 \delta)"}, {"ζ", R"(\zeta)"},
    {"η", R"(\eta)"}, {"θ", R"(\theta)"}, {"ι", R"(\iota)"}, {"κ", R"(\kappa)"}, {"μ", R"(\mu)"}, {"ν", R"(\nu)"},
    {"ξ", R"(\xi)"}, {"π", R"(\pi)"}, {"ρ", R"(\rho)"}, {"σ", R"(𝜎 \sigma)"}, {"ς", R"(\varsigma)"}, {"τ", R"(\tau)"},
    {"υ", R"(\upsilon)"}, {"χ", R"(\chi)"}, {"ψ", R"(\psi)"}, {"ω", R"(\omega)"}, {"Γ", R"(\Gamma)"},
    {"Δ", R"(\Delta)"}, {"Θ", R"(\Theta)"}, {"Ξ", R"(\Xi)"}, {"Π", R"(\Pi)"}, {"Φ", R"(\Phi)"}, {"Ψ", R"(\Psi)"},
    {"Ω", R"(\Omega)"}, {"⊥", R"(\bot \perp)"}, {"⊤", R"(\top)"}, {"□", R"(\Box \square)"}, {"×", R"(\times)"},
    {"⟨", R"(\langle)"}, {"⟩", R"(\rangle)"}, {"⌊", R"(\lfloor)"}, {"⌋", R"(\rfloor)"}, {"h", "ℎ"},
    {" ", "\u00A0 \u2002 \u2003 \u2004 \u2005 \u2006 \u2009 \u200A \u202F \u205F \u3000 "
          R"(\, \; \: \quad \qquad \enspace \thinspace \space)"},
    {"", "\u200B \u2060 \u2061 \u2062 \u00AD \uFEFF \uFE0E \uFE0F "
         "\u200E \u200F \u202A \u202B \u202C \u202D \u202E \u2066 \u2067 \u2068 \u2069 "
         R"(\! \left \right \big \Big \bigg \Bigg \bigl \bigr \Bigl \Bigr \biggl \biggr \displaystyle \textstyle )"
         R"(\tt \bf \it \rm \sf \ttfamily \bfseries \itshape \tiny \scriptsize \footnotesize \small \large \Large )"
         R"(\LARGE \huge \Huge \normalsize)"},
    {kItsArgument, R"(\text \textrm \texttt \textbf \textit \textsf \textsc \textnormal \emph \mathrm \mathtt \mathbf )"
                   R"(\mathit \mathsf \mathcal \mathord \mathbin \boldsymbol \bm \mbox \hbox \ensuremath )"
                   R"(\operatorname)"},
    {kItsComplement, R"(\overline)"},
};
// clang-format on

/// Spellings of operators that are also letters of real alphabets: of formulas, of games, of dominoes.
inline constexpr std::string_view kSignsOrSymbols = "∧ ∨ ⋀ ⋁ ⊔ ○ • ◦ ∘ ∙ ★ ⋆ ✱";

/// From each spelling to the plain one.
inline const std::map<std::string_view, std::string_view>& spellings() {
  static const auto table = [] {
    std::map<std::string_view, std::string_view> all;
    for (const auto& [plain, others] : kSpellings) {
      for (std::string_view each : split(others, ' ')) all[each] = plain;
    }
    return all;
  }();
  return table;
}

/// The ASCII character behind a full-width one, or behind a mathematical letter or digit; else 0.
inline char ascii_behind(char32_t c) {
  constexpr std::string_view kLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  if (c >= 0xFF01 && c <= 0xFF5E) return static_cast<char>(c - 0xFF01 + '!');
  if (c >= 0x1D400 && c <= 0x1D6A3) return kLetters[(c - 0x1D400) % kLetters.size()];
  return c >= 0x1D7CE && c <= 0x1D7FF ? static_cast<char>('0' + (c - 0x1D7CE) % 10) : '\0';
}

/// For one character, command or word. Nothing if it is plain already, or unknown.
inline std::optional<std::string> plain_spelling(std::string_view sign) {
  if (sign.size() == 1) return std::nullopt;
  if (const auto row = spellings().find(sign); row != spellings().end()) return std::string(row->second);
  const char ascii = first_code_point(sign) == sign ? ascii_behind(decode(sign)) : '\0';
  return ascii == 0 ? std::nullopt : std::optional(std::string(1, ascii));
}

inline bool spells_epsilon(std::string_view sign) { return sign == "ε" || plain_spelling(sign) == "ε"; }

}  // namespace automata
