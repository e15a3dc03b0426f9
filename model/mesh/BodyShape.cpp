#include "model/mesh/BodyShape.h"

#include "model/pose/FindBody.h"

#include <algorithm>
#include <map>

namespace rigsmith::mesh {
namespace {

using pose::Part;

/// In the character's space, at rest.
struct Rod {
    Vec3 from;
    Vec3 to;
    double radius;
};

/// Each joint's nearest joint of the body, at or above it. Fingers count as the hand, and toes as the foot.
std::vector<int> ownersOf(const pose::Skeleton& skeleton, const pose::Body& body)
{
    std::vector<int> owners(size_t(skeleton.size()) + 1, -1);
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        const auto role = body.roleOf(joint);
        if (role && role->part < Part::Toes)
            owners[joint] = joint;
        else if (skeleton.parent(joint) >= 0)
            owners[joint] = owners[skeleton.parent(joint)];
    }
    return owners;
}

/// Points about 2 cm apart all over the skin, by the joint that moves them most. Vertices alone may lie only
/// at a limb's ends.
std::map<int, std::vector<Vec3>> skinPoints(const Surface& surface, std::span<const int> owners)
{
    std::map<int, std::vector<Vec3>> points;
    for (const Triangle& triangle : surface.triangles) {
        const auto [a, b, c] = surface.cornersOf(triangle);
        const double longest = std::max({glm::distance(a, b), glm::distance(b, c), glm::distance(c, a)});
        const int steps = int(std::clamp(longest / 0.02, 1.0, 20.0));
        for (int i = 0; i < steps; ++i) {
            for (int j = 0; i + j < steps; ++j) {
                const Vec3 shares = (Vec3(i, j, steps - 1 - i - j) + 1.0 / 3) / double(steps);
                const int corner = shares.x >= std::max(shares.y, shares.z) ? 0
                                   : shares.y >= shares.z                   ? 1
                                                                            : 2;
                points[owners[surface.influences[triangle[corner]].joints[0]]].push_back(
                    shares.x * a + shares.y * b + shares.z * c);
            }
        }
    }
    return points;
}

double percentile(std::vector<double> values, double share)
{
    const auto place = values.begin() + ptrdiff_t(share * double(values.size() - 1));
    std::ranges::nth_element(values, place);
    return *place;
}

/// The box around the points, but for a few strays, along the axes of `frame`.
std::pair<Vec3, Vec3> boundsIn(const Transform& frame, std::span<const Vec3> points)
{
    std::pair<Vec3, Vec3> bounds;
    const Transform toFrame = inverse(frame);
    for (int axis = 0; axis < 3; ++axis) {
        std::vector<double> values;
        values.reserve(points.size());
        for (const Vec3& point : points)
            values.push_back((toFrame * point)[axis]);
        bounds.first[axis] = percentile(values, 0.01);
        bounds.second[axis] = percentile(values, 0.99);
    }
    return bounds;
}

/// The radius that holds most of the points. Folds and buckles stick out of it.
double radiusAround(const Rod& rod, std::span<const Vec3> points)
{
    const Vec3 along = rod.to - rod.from;
    std::vector<double> distances;
    distances.reserve(points.size());
    for (const Vec3& point : points) {
        const double share = glm::dot(point - rod.from, along) / std::max(glm::dot(along, along), 1e-12);
        distances.push_back(glm::distance(point, rod.from + std::clamp(share, 0.0, 1.0) * along));
    }
    return percentile(std::move(distances), 0.8);
}

constexpr size_t fewestPoints = 12;

/// `stretch` is part of a limb's bone. It is moved to the middle of the skin around it.
Rod fitAlong(const Rod& stretch, std::span<const Vec3> skin)
{
    const Transform frame{stretch.from, aimedAlong(stretch.to - stretch.from, unitX)};
    const double length = glm::distance(stretch.from, stretch.to);
    std::vector<Vec3> around;
    std::ranges::copy_if(
        skin, std::back_inserter(around), [&, along = frame.rotation * unitX](const Vec3& point) {
            return std::abs(glm::dot(point - stretch.from, along) - length / 2) <= length / 2;
        });
    if (around.size() < fewestPoints)
        return stretch;
    const auto [low, high] = boundsIn(frame, around);
    const Vec3 shift = frame.rotation * Vec3(0, low.y + high.y, low.z + high.z) / 2.0;
    Rod rod{stretch.from + shift, stretch.to + shift, 0};
    rod.radius = radiusAround(rod, around);
    return rod;
}

/// For a part that has no one direction: along the longest side of its box.
Rod fitLump(std::span<const Vec3> skin, const Quat& axes)
{
    const Transform frame{Vec3(0), axes};
    const auto [low, high] = boundsIn(frame, skin);
    const Vec3 half = (high - low) / 2.0;
    const int longest = half.x >= std::max(half.y, half.z) ? 0 : half.y >= half.z ? 1 : 2;
    const double thickness = (half.x + half.y + half.z - half[longest]) / 2;
    const Vec3 reach = unitAxis(longest) * (half[longest] - thickness);
    Rod rod{frame * (low + half - reach), frame * (low + half + reach), 0};
    rod.radius = std::min(radiusAround(rod, skin), 1.2 * thickness);
    return rod;
}

/// For a person whose thigh is 43 cm long.
double usualRadius(Part part)
{
    switch (part) {
    case Part::Hips:
    case Part::Spine: return 0.1;
    case Part::Head: return 0.09;
    case Part::Thigh: return 0.08;
    case Part::Shin: return 0.055;
    default: return 0.045;
    }
}

Rod usualLump(Part part, const Vec3& joint, double size)
{
    const double radius = size * usualRadius(part);
    switch (part) {
    case Part::Hips:
    case Part::Spine: return {joint - size * 0.05 * unitY, joint + size * 0.05 * unitY, radius};
    case Part::Head: return {joint + size * Vec3(0.02, 0, 0.05), joint + size * Vec3(0.02, 0, 0.09), radius};
    case Part::Foot:
        return {joint + size * Vec3(-0.02, 0, -0.04), joint + size * Vec3(0.13, 0, -0.04), radius};
    default: return {joint, joint, radius};
    }
}

solve::Collider colliderOf(const Rod& rod, const pose::Skeleton& skeleton, int joint)
{
    const Transform toJoint = inverse(skeleton.restGlobal()[joint]);
    const Vec3 along = unitOr(toJoint.rotation * (rod.to - rod.from), unitX);
    return {
        .joint = joint,
        .offset = {toJoint * ((rod.from + rod.to) / 2.0), shortestArc(unitX, along.x < 0 ? -along : along)},
        .radius = rod.radius,
        .halfLength = glm::distance(rod.from, rod.to) / 2};
}

} // namespace

std::vector<BodyCapsule> fitCapsules(const Surface& body, const pose::Skeleton& skeleton, int perLimb)
{
    const pose::Body parts = pose::findBody(skeleton);
    const auto place = [&](int joint) { return skeleton.restGlobal()[joint].position; };
    const int thigh = parts.joint(Part::Thigh, pose::Side::Left);
    const int shin = parts.joint(Part::Shin, pose::Side::Left);
    const double size = thigh >= 0 && shin >= 0 ? glm::distance(place(thigh), place(shin)) / 0.43 : 1;
    auto points = skinPoints(body, ownersOf(skeleton, parts));

    std::vector<BodyCapsule> capsules;
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        const auto role = parts.roleOf(joint);
        if (!role || role->part >= Part::Toes || role->part == Part::Clavicle)
            continue;
        const auto add = [&](const Rod& rod) {
            capsules.push_back({*role, colliderOf(rod, skeleton, joint)});
        };
        const bool isLong = isLimb(role->part) && role->part != Part::Hand && role->part != Part::Foot;
        const int next = isLong ? parts.joint(Part(int(role->part) + 1), role->side) : -1;
        if (next >= 0) {
            const Vec3 step = (place(next) - place(joint)) / double(perLimb);
            for (int i = 0; i < perLimb; ++i) {
                const Vec3 from = place(joint) + double(i) * step;
                add(fitAlong({from, from + step, size * usualRadius(role->part)}, points[joint]));
            }
        } else if (points[joint].size() >= fewestPoints) {
            add(fitLump(points[joint],
                        role->part == Part::Hand ? skeleton.restGlobal()[joint].rotation : Quat()));
        } else {
            add(usualLump(role->part, place(joint), size));
        }
    }
    return capsules;
}

} // namespace rigsmith::mesh
