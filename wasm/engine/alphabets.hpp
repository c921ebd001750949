// The one place where alphabets are settled, before an operation runs. After it, an operation may take "any other
// symbol" for a symbol like the rest: it means the same in all inputs, and no word among the options is hidden in it.
#pragma once

#include "call.hpp"

namespace automata::engine {

/// The value over the option "alphabet" of `call`: it has those symbols, and no unnamed one any more.
Value over_given_alphabet(const Value& value, const Call& call);

void settle_alphabets(const Operation& operation, Call& call);

}  // namespace automata::engine
