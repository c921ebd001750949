// Its place is guessing/write.hpp. Programs may include it by either path.
#pragma once

#include "automata/guessing/write.hpp"
