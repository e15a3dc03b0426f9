#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

namespace rigsmith::graph {

/// A position among the expanded states of one compiled graph.
enum class StateId : uint32_t { None = UINT32_MAX };

/// One bit a state. Sets that are combined must be of one graph.
class StateSet {
public:
    explicit StateSet(size_t states = 0) : m_words((states + 63) / 64) {}

    void insert(StateId id) { m_words[size_t(id) / 64] |= bit(id); }
    bool contains(StateId id) const { return id != StateId::None && (m_words[size_t(id) / 64] & bit(id)); }
    void clear() { std::ranges::fill(m_words, 0); }
    bool empty() const
    {
        return std::ranges::all_of(m_words, [](uint64_t word) { return word == 0; });
    }

    void unite(const StateSet& other)
    {
        for (size_t i = 0; i < m_words.size(); ++i)
            m_words[i] |= other.m_words[i];
    }

    void subtract(const StateSet& other)
    {
        for (size_t i = 0; i < m_words.size(); ++i)
            m_words[i] &= ~other.m_words[i];
    }

    /// Adds the states that are in both.
    void uniteCommon(const StateSet& a, const StateSet& b)
    {
        for (size_t i = 0; i < m_words.size(); ++i)
            m_words[i] |= a.m_words[i] & b.m_words[i];
    }

    /// In rising order.
    template <class Visit>
    void forEach(Visit visit) const
    {
        for (size_t i = 0; i < m_words.size(); ++i) {
            for (uint64_t word = m_words[i]; word != 0; word &= word - 1)
                visit(StateId(i * 64 + size_t(std::countr_zero(word))));
        }
    }

private:
    static uint64_t bit(StateId id) { return uint64_t(1) << size_t(id) % 64; }

    std::vector<uint64_t> m_words;
};

} // namespace rigsmith::graph
