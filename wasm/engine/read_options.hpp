// A request's options, checked against the operation's row of the table.
#pragma once

#include <nlohmann/json.hpp>

#include "call.hpp"
#include "table.hpp"

namespace automata::engine {

inline std::optional<GivenWord> read_word(const nlohmann::json& json) {
  if (json.is_string()) return json.get<std::string>();
  if (!json.is_array() || !all_of(json, [](const nlohmann::json& item) { return item.is_string(); }))
    return std::nullopt;
  return json.get<Spelling>();
}

inline Setting read_setting(const Option& option, const nlohmann::json& json) {
  const auto need = [&](bool holds, const std::string& what) {
    if (!holds)
      throw Error(ErrorCode::Invalid,
                  "The option " + cited(option.name) + " should be " + what + ", but is " + cited(json.dump()) + ".");
  };
  switch (option.type) {
    case Option::Type::Flag:
      need(json.is_boolean(), "true or false");
      return json.get<bool>();
    case Option::Type::Number:
      if (!json.is_number_unsigned() || json < option.least || json > option.most)
        need(false, "a whole number from " + grouped(option.least) + " to " + grouped(option.most));
      return json.get<std::uint64_t>();
    case Option::Type::Choice:
      need(any_of(option.choices, [&](const std::string& name) { return json == name; }),
           "one of " + joined(option.choices, ", "));
      return json.get<std::string>();
    case Option::Type::Text:
    case Option::Type::State:
      need(json.is_string(), "a string");
      return json.get<std::string>();
    case Option::Type::States:
    case Option::Type::Word:
      need(read_word(json).has_value(), "a string or an array of strings");
      return *read_word(json);
    case Option::Type::Words:
      need(json.is_array() && all_of(json, read_word), "an array of words");
      return mapped(json, [](const nlohmann::json& word) { return *read_word(word); });
    case Option::Type::Files:
      break;
  }
  need(json.is_object() && all_of(json, [](const nlohmann::json& text) { return text.is_string(); }),
       "an object from names to texts");
  return json.get<Files>();
}

/// Every option that has a default gets a setting. Null stands for "not given".
inline std::map<std::string, Setting> read_options(const Operation& operation, const nlohmann::json& given) {
  if (!given.is_object()) throw Error(ErrorCode::Invalid, "“options” should be an object.");
  const auto address = [](const Option& option) { return &option; };
  std::vector<const Option*> known = mapped(operation.options, address);
  append(known, mapped(common_options(), address));
  std::map<std::string, Setting> settings;
  for (const auto& item : given.items()) {
    const auto option =
        std::find_if(known.begin(), known.end(), [&](const Option* o) { return o->name == item.key(); });
    if (option == known.end()) {
      throw Error(ErrorCode::Invalid, cited(operation.name) + " has no option " + cited(item.key()) + ". It has " +
                                          joined(known, ", ", [](const Option* o) { return o->name; }) + ".");
    }
    if (!item.value().is_null()) settings[item.key()] = read_setting(**option, item.value());
  }
  for (const Option* option : known) {
    std::visit(
        [&]<class Preset>(const Preset& preset) {
          if constexpr (!std::is_same_v<Preset, std::monostate>) settings.emplace(option->name, preset);
        },
        option->preset);
  }
  return settings;
}

}  // namespace automata::engine
