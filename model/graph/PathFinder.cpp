#include "model/graph/PathFinder.h"

#include <functional>
#include <limits>

namespace rigsmith::graph {

PathFinder::PathFinder(const Graph& graph) : m_graph(&graph), m_visits(graph.states.size())
{
    size_t links = 0;
    for (const State& state : graph.states)
        links += state.links.size();
    m_queue.reserve(links + 1);
    m_path.reserve(graph.states.size());
}

std::optional<std::span<const Link* const>> PathFinder::find(StateId from, StateId to,
                                                             std::span<const InputValue> values)
{
    const auto isContradicted = [&](const Criterion& criterion) {
        return values[criterion.input] && !criterion.accepts(*values[criterion.input]);
    };
    std::ranges::fill(m_visits, Visit{{std::numeric_limits<double>::infinity(), 0}});
    m_visits[size_t(from)].cost = {0, 0};
    m_queue.assign(1, {{0, 0}, from});
    while (!m_queue.empty()) {
        std::ranges::pop_heap(m_queue, std::greater());
        const auto [cost, at] = m_queue.back();
        m_queue.pop_back();
        if (at == to) {
            m_path.clear();
            for (StateId id = to; id != from; id = m_visits[size_t(id)].previous)
                m_path.push_back(m_visits[size_t(id)].link);
            std::ranges::reverse(m_path);
            return m_path;
        }
        if (cost > m_visits[size_t(at)].cost)
            continue;
        for (const Link& link : m_graph->state(at).links) {
            const State& next = m_graph->state(link.to);
            const Cost total{cost.first + link.cost + next.cost,
                             cost.second + int(std::ranges::count_if(next.criteria, isContradicted))};
            if (total < m_visits[size_t(link.to)].cost) {
                m_visits[size_t(link.to)] = {total, at, &link};
                m_queue.emplace_back(total, link.to);
                std::ranges::push_heap(m_queue, std::greater());
            }
        }
    }
    return std::nullopt;
}

} // namespace rigsmith::graph
