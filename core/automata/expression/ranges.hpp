// Its place is guessing/ranges.hpp. Programs may include it by either path.
#pragma once

#include "automata/guessing/ranges.hpp"
