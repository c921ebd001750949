// Its place is guessing/parse.hpp. Programs may include it by either path.
#pragma once

#include "automata/guessing/parse.hpp"
