// The one exception that the library throws on purpose.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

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

class Error : public std::runtime_error {
 public:
  Error(ErrorCode code, const std::string& message, Place place = {})
      : std::runtime_error(message), code_(code), place_(place) {}

  ErrorCode code() const { return code_; }
  Place place() const { return place_; }

 private:
  ErrorCode code_;
  Place place_;
};

/// For results that are checked before they are returned. A failure is a fault in this library, not in the input.
inline void ensure(bool holds, const char* what) {
  if (!holds) throw std::logic_error(std::string("Internal check failed: ") + what + ". Please report this input.");
}

/// A remark on input that was read all the same. Where there is another reading, setting `option` to `value` takes it.
struct Warning {
  std::string message;
  std::string option{};
  std::string value{};
};

}  // namespace automata
