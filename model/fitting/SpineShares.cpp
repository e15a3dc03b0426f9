#include "model/fitting/SpineShares.h"

#include "model/pose/Posture.h"

#include <algorithm>

namespace rigsmith::fitting {

using namespace pose;

SpineShares::SpineShares(const Skeleton& skeleton, const BoneMap& map) : m_groups(size_t(skeleton.size()))
{
    const Body& body = map.skeletonBody;
    m_up = postureOf(skeleton, body).value_or(Posture()).up();
    addChain(skeleton, map, Part::Spine, body.joint(Part::Neck));
    addChain(skeleton, map, Part::Neck, body.joint(Part::Head));
}

/// `above` is the bone that the chain ends at, or -1.
void SpineShares::addChain(const Skeleton& skeleton, const BoneMap& map, Part part, int above)
{
    const std::vector<int>& chain = map.skeletonBody.chain({part});
    const auto heightOf = [&](int bone) { return glm::dot(skeleton.restGlobal()[bone].position, m_up); };
    const auto lowestPaired = std::ranges::find_if(chain, [&](int bone) { return map.joints[bone] >= 0; });
    if (lowestPaired == chain.end())
        return;
    int giver = *lowestPaired;
    for (size_t i = 0; i < chain.size(); ++i) {
        if (map.joints[chain[i]] >= 0)
            giver = chain[i];
        const int next = i + 1 < chain.size() ? chain[i + 1] : above;
        m_groups[giver].bones.push_back(chain[i]);
        m_groups[giver].heights.push_back((heightOf(chain[i]) + heightOf(next < 0 ? chain[i] : next)) / 2);
    }
    for (const int bone : chain) {
        if (m_groups[bone].bones.size() == 1)
            m_groups[bone] = {};
    }
}

std::array<SpineShares::Share, 2> SpineShares::of(int bone, const Vec3& point) const
{
    const auto& [bones, heights] = m_groups[bone];
    if (bones.empty())
        return {{{bone, 1}, {bone, 0}}};
    const double height = glm::dot(point, m_up);
    size_t upper = 1;
    while (upper + 1 < bones.size() && heights[upper] < height)
        ++upper;
    const double span = std::max(heights[upper] - heights[upper - 1], 1e-6);
    const double share = std::clamp((height - heights[upper - 1]) / span, 0.0, 1.0);
    return {{{bones[upper - 1], 1 - share}, {bones[upper], share}}};
}

} // namespace rigsmith::fitting
