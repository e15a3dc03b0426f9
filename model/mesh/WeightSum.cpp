#include "model/mesh/WeightSum.h"

#include <algorithm>
#include <ranges>

namespace rigsmith::mesh {

using Entry = std::pair<int, double>;

void WeightSum::add(int joint, double weight)
{
    if (!(weight > 1e-6))
        return;
    if (const auto found = std::ranges::find(m_weights, joint, &Entry::first); found != m_weights.end())
        found->second += weight;
    else
        m_weights.emplace_back(joint, weight);
}

void WeightSum::add(const pose::Influences& influences, double share)
{
    for (size_t i = 0; i < influences.weights.size(); ++i)
        add(influences.joints[i], share * influences.weights[i]);
}

pose::Influences WeightSum::heaviest(size_t count) const
{
    std::vector<Entry> sorted = m_weights;
    std::ranges::sort(sorted, std::greater(), &Entry::second);
    // A little less than all of it, so that equal weights leave something.
    const double next = sorted.size() > count ? 0.999 * sorted[count].second : 0;
    pose::Influences kept;
    for (const auto& [joint, weight] : sorted | std::views::take(count))
        kept.add(uint16_t(joint), float(weight - next));
    kept.normalize();
    return kept;
}

float weightOn(const pose::Influences& influences, const std::vector<bool>& marks)
{
    float sum = 0;
    for (size_t i = 0; i < influences.weights.size(); ++i) {
        if (influences.joints[i] < marks.size() && marks[influences.joints[i]])
            sum += influences.weights[i];
    }
    return sum;
}

} // namespace rigsmith::mesh
