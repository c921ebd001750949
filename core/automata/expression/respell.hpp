// Its place is guessing/respell.hpp. Programs may include it by either path.
#pragma once

#include "automata/guessing/respell.hpp"
