#pragma once

#include <cstdint>
#include <random>
#include <vector>

namespace rigsmith::graph {

/// Gives the same numbers with every standard library, which the distributions of <random> do not.
class Dice {
public:
    explicit Dice(uint32_t seed) : m_engine(seed) {}

    /// In [0, 1).
    double roll() { return double(m_engine()) / 4294967296.0; }

    /// One of `items`, with a chance in proportion to its weight. Null where none is above 0.
    template <class Item, class Weight>
    const Item* draw(const std::vector<Item>& items, Weight weightOf)
    {
        const Item* drawn = nullptr;
        double total = 0;
        for (const Item& item : items) {
            const double weight = weightOf(item);
            total += weight;
            if (weight > 0 && roll() * total < weight)
                drawn = &item;
        }
        return drawn;
    }

private:
    std::mt19937 m_engine;
};

} // namespace rigsmith::graph
