// Names in the text form and in terms. A name runs to the next space or separator, brackets that it opens included, so
// {p,q} and (p,q) are names. Any other can be put between double quotes.
#pragma once

#include "automata/base/scanner.hpp"

namespace automata {

/// In a term, "(" begins the arguments. Elsewhere it is one more bracket.
enum class NameSetting : std::uint8_t { Alone, InTerm };

inline bool sees_arrow(const Scanner& in) { return in.sees("->") || in.sees("→"); }

inline std::string_view take_bare_name(Scanner& in, NameSetting setting) {
  const std::size_t begin = in.offset();
  const bool in_term = setting == NameSetting::InTerm;
  for (std::size_t open = 0; !in.done() && !is_space(in.peek()) && !in.sees("\u00A0"); in.seek(in.offset() + 1)) {
    const char c = in.peek();
    if (open == 0 && (c == ',' || (in_term && (is_one_of(c, "()=") || sees_arrow(in))))) break;
    if (is_one_of(c, "{[(")) ++open;
    if (is_one_of(c, "}])") && open > 0) --open;
  }
  return in.text().substr(begin, in.offset() - begin);
}

/// Skips the blanks after the name too.
inline std::string take_name(Scanner& in, NameSetting setting, const std::string& what) {
  const bool quoted = in.sees("\"");
  std::string name = quoted ? in.take_quoted() : std::string(in.sees("#") ? "" : take_bare_name(in, setting));
  if (!quoted && name.empty()) in.expected(what);
  in.skip_blanks();
  return name;
}

inline std::string write_name(const std::string& name, NameSetting setting) {
  const std::string followed = name + ",";
  Scanner in(followed);
  const auto has = [&](const char* sign) { return name.find(sign) != std::string::npos; };
  const bool misleads = name.empty() || is_one_of(name[0], "\"#") || is_one_of(name.back(), ";.") || has(":") ||
                        has("->") || has("→") || has("×");
  return misleads || take_bare_name(in, setting) != name ? in_quotes(name) : name;
}

}  // namespace automata
