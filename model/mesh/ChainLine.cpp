#include "model/mesh/ChainLine.h"

#include <algorithm>

namespace rigsmith::mesh {

double ChainLine::length() const
{
    double sum = 0;
    for (int link = 0; link < links(); ++link)
        sum += glm::distance(points[link], points[link + 1]);
    return sum;
}

Vec3 ChainLine::pointAt(double place) const
{
    const int link = int(std::clamp(place, 0.0, links() - 1.0));
    return glm::mix(points[link], points[link + 1], place - link);
}

double ChainLine::placeOf(const Vec3& point) const
{
    // Planes through the joints, halfway between the directions of their links, cut space into one slab a
    // link.
    const auto direction = [this](int link) {
        link = std::clamp(link, 0, links() - 1);
        return unitOr(points[link + 1] - points[link], -unitZ);
    };
    const auto past = [&](int joint) {
        return glm::dot(point - points[joint], unitOr(direction(joint - 1) + direction(joint), -unitZ));
    };
    int link = 0;
    while (link + 1 < links() && past(link + 1) > 0)
        ++link;
    return link + past(link) / std::max(past(link) - past(link + 1), 1e-4);
}

ChainLine lineFrom(const pose::Skeleton& skeleton, int first)
{
    ChainLine line;
    for (int joint = first; joint >= 0; joint = skeleton.firstChild(joint)) {
        line.joints.push_back(joint);
        line.points.push_back(skeleton.restGlobal()[joint].position);
    }
    line.points.push_back(tipOf(skeleton, line.joints.back()));
    return line;
}

Vec3 tipOf(const pose::Skeleton& skeleton, int joint)
{
    if (const int child = skeleton.firstChild(joint); child >= 0)
        return skeleton.restGlobal()[child].position;
    return skeleton.restGlobal()[joint] *
           (unitX * std::max(glm::length(skeleton.restLocal()[joint].position), 0.01));
}

} // namespace rigsmith::mesh
