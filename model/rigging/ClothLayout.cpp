#include "model/rigging/ClothLayout.h"

#include <numeric>

namespace rigsmith::rigging {
namespace {

struct Column {
    std::vector<int> particles; ///< From the top.
    Vec3 middle{0, 0, 0};
};

/// The columns in the order of always going on to the nearest, from whichever start makes that way shortest.
std::vector<size_t> neighbourOrder(const std::vector<Column>& columns)
{
    std::vector<size_t> best;
    double shortest = INFINITY;
    for (size_t start = 0; start < columns.size(); ++start) {
        std::vector<size_t> order(columns.size());
        std::iota(order.begin(), order.end(), 0);
        std::swap(order.front(), order[start]);
        double length = 0;
        for (auto next = order.begin() + 1; next != order.end(); ++next) {
            const auto gap = [&](size_t other) {
                return glm::distance(columns[*(next - 1)].middle, columns[other].middle);
            };
            std::iter_swap(next, std::ranges::min_element(next, order.end(), {}, gap));
            length += gap(*next);
        }
        if (length < shortest - 1e-9) {
            shortest = length;
            best = order;
        }
    }
    return best;
}

/// Whether the ends are about as near to each other as any two neighbours.
bool isCircle(const std::vector<Column>& columns, std::span<const size_t> order)
{
    double widest = 0;
    for (size_t i = 1; i < order.size(); ++i)
        widest = std::max(widest, glm::distance(columns[order[i - 1]].middle, columns[order[i]].middle));
    return order.size() > 3 &&
           glm::distance(columns[order.front()].middle, columns[order.back()].middle) < 1.3 * widest;
}

} // namespace

ClothLayout layOutCloth(const pose::Skeleton& skeleton, std::span<const int> joints)
{
    ClothLayout layout;
    std::vector<Column> columns;
    for (int i = 0; i < std::ssize(joints); ++i) {
        int above = i - 1;
        while (above >= 0 && !skeleton.isInSubtree(joints[i], joints[above]))
            --above;
        layout.parents.push_back(above);
        if (above < 0 || above != i - 1)
            columns.emplace_back();
        columns.back().particles.push_back(i);
    }
    // A bone that several chains hang from would put the first of them out of line with the others.
    for (Column& column : columns) {
        const auto fork = std::ranges::find_if(
            column.particles, [&](int particle) { return std::ranges::count(layout.parents, particle) > 1; });
        if (fork != column.particles.end())
            column.particles.erase(column.particles.begin(), fork + 1);
        for (const int particle : column.particles)
            column.middle +=
                skeleton.restGlobal()[joints[particle]].position / double(column.particles.size());
    }

    std::vector<size_t> order = neighbourOrder(columns);
    if (isCircle(columns, order))
        order.push_back(order.front());
    for (size_t i = 1; i < order.size(); ++i) {
        const std::vector<int>& left = columns[order[i - 1]].particles;
        const std::vector<int>& right = columns[order[i]].particles;
        for (size_t row = 1; row < std::min(left.size(), right.size()); ++row)
            layout.quads.insert(layout.quads.end(), {left[row - 1], left[row], right[row], right[row - 1]});
    }
    return layout;
}

} // namespace rigsmith::rigging
