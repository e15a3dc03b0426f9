#pragma once

#include "model/graph/Graph.h"

namespace rigsmith::graph {

/// Finds cheapest paths without allocating. The graph must outlive it.
class PathFinder {
public:
    explicit PathFinder(const Graph& graph);

    /// The links to follow, until the next call; nothing where there is no path. Each link and each state
    /// entered adds its cost. Of equal paths it takes the one whose states `values` contradict least.
    std::optional<std::span<const Link* const>> find(StateId from, StateId to,
                                                     std::span<const InputValue> values);

private:
    using Cost = std::pair<double, int>; ///< The path cost, then the criteria contradicted.

    struct Visit {
        Cost cost;
        StateId previous = StateId::None;
        const Link* link = nullptr;
    };

    const Graph* m_graph;
    std::vector<Visit> m_visits;
    std::vector<std::pair<Cost, StateId>> m_queue;
    std::vector<const Link*> m_path;
};

} // namespace rigsmith::graph
