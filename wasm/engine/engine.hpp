// Requests in, responses out, both as JSON text. docs/api.md describes them.
#pragma once

#include <string>
#include <string_view>

#include "automata/base/budget.hpp"
#include "kept_values.hpp"

namespace automata::engine {

class Engine {
 public:
  /// Never throws: whatever goes wrong is in the response. The JSON may be followed by texts, each after a NUL, and an
  /// input then gives the number of one, counted from 1, as its "text".
  std::string respond(std::string_view request, const Budget::Progress& progress = {});

 private:
  KeptValues kept_;
};

}  // namespace automata::engine
