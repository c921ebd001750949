// Its place is guessing/decisions.hpp. Programs may include it by either path.
#pragma once

#include "automata/guessing/decisions.hpp"
