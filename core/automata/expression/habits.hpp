// Its place is guessing/habits.hpp. Programs may include it by either path.
#pragma once

#include "automata/guessing/habits.hpp"
