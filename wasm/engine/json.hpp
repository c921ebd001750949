// JSON on its way out, as text. A tree of values would take twenty times the memory for a large automaton.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace automata::engine {

inline void append_json_string(std::string& out, std::string_view text) {
  out += '"';
  for (char byte : text) {
    if (byte == '"' || byte == '\\') out += '\\';
    if (static_cast<unsigned char>(byte) >= ' ') {
      out += byte;
    } else {
      (out += byte < 16 ? "\\u000" : "\\u001") += "0123456789abcdef"[byte % 16];
    }
  }
  out += '"';
}

class Json {
 public:
  Json() = default;
  Json(bool value) : text_(value ? "true" : "false") {}
  Json(std::string_view value) : text_() { append_json_string(text_, value); }
  Json(const std::string& value) : Json(std::string_view(value)) {}
  Json(const char* value) : Json(std::string_view(value)) {}

  template <std::integral Number>
  Json(Number value) : text_(std::to_string(value)) {}

  template <class Item>
  Json(const std::optional<Item>& item) : Json(item ? Json(*item) : Json()) {}

  template <class Item>
  Json(const std::vector<Item>& items) : text_("[]") {
    for (const Item& item : items) push(item);
  }

  static Json array() { return verbatim("[]"); }
  static Json object() { return verbatim("{}"); }

  static Json verbatim(std::string text) {
    Json json;
    json.text_ = std::move(text);
    return json;
  }

  /// For an array.
  Json& push(const Json& item) { return insert("", item); }

  /// For an object.
  Json& set(std::string_view key, const Json& value) { return insert(Json(key).text_ + ":", value); }

  const std::string& text() const& { return text_; }
  std::string text() && { return std::move(text_); }

 private:
  Json& insert(const std::string& prefix, const Json& value) {
    const char closer = text_.back();
    text_.pop_back();
    if (text_.size() > 1) text_ += ',';
    ((text_ += prefix) += value.text_) += closer;
    return *this;
  }

  std::string text_ = "null";
};

}  // namespace automata::engine
