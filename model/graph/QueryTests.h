#pragma once

#include "model/graph/Graph.h"

// State queries with expected results, in the format of the engine's editor.
namespace rigsmith::graph {

struct QueryTestResult {
    QString name;
    int line = 0;
    QStringList failures; ///< None where it passed.
};

/// `tests` has the root <UnitTests>, and `preselections`, which may be null, <PreselectionLists>.
/// An error's line is in `tests`.
Result<std::vector<QueryTestResult>> runQueryTests(const Graph& graph, const xml::Document& tests,
                                                   const xml::Document* preselections);

} // namespace rigsmith::graph
