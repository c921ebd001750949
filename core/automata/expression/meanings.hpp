// Its place is guessing/meanings.hpp. Programs may include it by either path.
#pragma once

#include "automata/guessing/meanings.hpp"
