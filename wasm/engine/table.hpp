// The table of operations, all topics together, and the options that every operation knows.
#pragma once

#include "json.hpp"
#include "operation.hpp"

namespace automata::engine {

const std::vector<Option>& common_options();

/// Throws, with the nearest name as a hint, if there is no such operation.
const Operation& find_operation(const std::string& name);

std::vector<std::string> names_of(Kinds kinds);

/// The whole table.
Json describe_table();

}  // namespace automata::engine
