// Its place is guessing/notations.hpp. Programs may include it by either path.
#pragma once

#include "automata/guessing/notations.hpp"
