#pragma once

#include "model/graph/Graph.h"

namespace rigsmith::graph {

/// Expands parameterised states, applies `extend` and indexes the criteria. It never fails: what is wrong is
/// left out and listed in the graph's problems.
std::shared_ptr<const Graph> compile(const xml::Document& document);

} // namespace rigsmith::graph
