// The one exception that the library throws on purpose.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>

namespace automata {

enum class ErrorCode : std::uint8_t {
  Syntax,       ///< The text does not follow its grammar.
  Invalid,      ///< Well formed, but not something that the operation can take.
  Unsupported,  ///< Outside what this library does.
  Limit,        ///< The budget, or a limit on input, ran out.
};

/// A stretch of text. Lines and columns count from 1, columns in code points; line 0 means "nowhere".
struct Place {
  std::uint32_t line = 0;
  std::uint32_t column = 0;
  std::uint32_t length = 0;
};

/// A remark on input that was read all the same. Where there is another reading, setting `option` to `value` takes it.
struct Warning {
  std::string message;
  std::string option{};
  std::string value{};
  bool is_former = false;  ///< An earlier release took the other reading, so stored work may mean that one.
};

class Error : public std::runtime_error {
 public:
  Error(ErrorCode code, const std::string& message, Place place = {})
      : std::runtime_error(message), code_(code), place_(place) {}

  ErrorCode code() const { return code_; }
  Place place() const { return place_; }

  /// The same error, where a part of a text stands in the whole.
  Error at(Place place) const {
    Error copy = *this;
    copy.place_ = place;
    return copy;
  }

  /// The option under which the input can be read after all, if there is one. It has no message of its own.
  const Warning& alternative() const { return alternative_; }
  Error offering(std::string option, std::string value, bool is_former = false) const {
    Error copy = *this;
    copy.alternative_ = {"", std::move(option), std::move(value), is_former};
    return copy;
  }

 private:
  ErrorCode code_;
  Place place_;
  Warning alternative_;
};

/// For results that are checked before they are returned. A failure is a fault in this library, not in the input.
inline void ensure(bool holds, const char* what) {
  if (!holds) throw std::logic_error(std::string("Internal check failed: ") + what + ". Please report this input.");
}

}  // namespace automata
