// Its place is guessing/doubts.hpp. Programs may include it by either path.
#pragma once

#include "automata/guessing/doubts.hpp"
