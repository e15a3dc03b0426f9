#include "model/graph/Selector.h"

#include "model/core/Text.h"

namespace rigsmith::graph {

Selector::Selector(const Graph& graph)
    : m_graph(&graph),
      m_matches(graph.inputs.size(), graph.selectable),
      m_atLeast(graph.inputs.size() + 1, graph.selectable),
      m_available(graph.selectable),
      m_scratch(graph.selectable)
{
}

const StateSet& Selector::top(std::span<const InputValue> values)
{
    filter(values);
    rank();
    return m_atLeast.front();
}

std::vector<std::vector<StateId>> Selector::ranks(std::span<const InputValue> values)
{
    std::vector<std::vector<StateId>> found;
    for (filter(values); !m_available.empty(); m_available.subtract(m_atLeast.front())) {
        rank();
        found.emplace_back();
        m_atLeast.front().forEach([&](StateId id) { found.back().push_back(id); });
    }
    return found;
}

QString Selector::failure(std::span<const InputValue> values) const
{
    const auto first =
        std::ranges::find_if(values, [](const InputValue& value) { return value.has_value(); });
    if (first == values.end() || m_graph->selectable.empty())
        return Text::tr("No state can be selected. Add one, or allow selection.");
    const Input& input = m_graph->inputs[size_t(first - values.begin())];
    return Text::tr("No state matches %1 = %2.").arg(input.name, input.spell(*first));
}

void Selector::filter(std::span<const InputValue> values)
{
    m_available = m_graph->selectable;
    bool isFirst = true;
    bool hasStopped = false;
    for (size_t i = 0; i < values.size(); ++i) {
        m_matches[i].clear();
        if (!values[i])
            continue;
        for (const auto& [criterion, states] : m_graph->index[i].groups) {
            if (criterion.accepts(*values[i]))
                m_matches[i].unite(states);
        }
        if (hasStopped)
            continue; // The matches still count toward the ranks.
        m_scratch = m_available;
        m_scratch.subtract(m_graph->index[i].constrained);
        m_scratch.uniteCommon(m_available, m_matches[i]);
        hasStopped = m_scratch.empty();
        if (!hasStopped || isFirst)
            std::swap(m_available, m_scratch);
        isFirst = false;
    }
}

// A match on one input outweighs any number of matches of lower priority, so priorities are not summed.
void Selector::rank()
{
    const std::vector<Input>& inputs = m_graph->inputs;
    m_atLeast.front() = m_available;
    size_t most = 0;
    for (size_t i = 0; i < inputs.size(); ++i) {
        m_atLeast[most + 1].clear();
        for (size_t count = most + 1; count > 0; --count)
            m_atLeast[count].uniteCommon(m_atLeast[count - 1], m_matches[i]);
        if (!m_atLeast[most + 1].empty())
            ++most;
        if (most > 0 && (i + 1 == inputs.size() || inputs[i + 1].priority != inputs[i].priority))
            std::swap(m_atLeast.front(), m_atLeast[std::exchange(most, 0)]);
    }
}

} // namespace rigsmith::graph
