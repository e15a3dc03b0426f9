#pragma once

#include "model/graph/Graph.h"

namespace rigsmith::graph {

/// Finds the states that suit a set of input values. The graph must outlive it.
class Selector {
public:
    explicit Selector(const Graph& graph);

    /// The states of the top rank, until the next call; none where nothing matches. Allocates nothing.
    /// `values` has one entry for each input.
    const StateSet& top(std::span<const InputValue> values);
    /// All states that pass the filter, rank by rank, the best first.
    std::vector<std::vector<StateId>> ranks(std::span<const InputValue> values);
    /// Why the last call found nothing.
    QString failure(std::span<const InputValue> values) const;

private:
    void filter(std::span<const InputValue> values);
    void rank();

    const Graph* m_graph;
    std::vector<StateSet> m_matches; ///< For each input, the states with a criterion that its value meets.
    std::vector<StateSet> m_atLeast; ///< Within one priority, the states that match so many inputs.
    StateSet m_available;
    StateSet m_scratch;
};

} // namespace rigsmith::graph
