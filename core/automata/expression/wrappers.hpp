// Its place is guessing/wrappers.hpp. Programs may include it by either path.
#pragma once

#include "automata/guessing/wrappers.hpp"
