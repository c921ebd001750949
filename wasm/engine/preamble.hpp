// What every unit of the engine begins with. These few constructions are compiled for speed, and all that follows them
// for size, which halves the download. Each function has the same attribute in every unit, so it does not matter which
// copy the linker keeps.
#pragma once

#include "automata/rational/inclusion.hpp"
#include "automata/rational/product.hpp"
#include "automata/word/minimize.hpp"

#pragma clang attribute push(__attribute__((minsize)), apply_to = function)
#include "automata/expression/expression.hpp"
#include "call.hpp"
#pragma clang attribute pop
