// Its place is guessing/guesses.hpp. Programs may include it by either path.
#pragma once

#include "automata/guessing/guesses.hpp"
