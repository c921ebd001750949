// Its place is guessing/surroundings.hpp. Programs may include it by either path.
#pragma once

#include "automata/guessing/surroundings.hpp"
