#include "model/exchange/Bearings.h"

#include "model/pose/FindBody.h"
#include "model/pose/JointNames.h"
#include "model/pose/Posture.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

/// Metres. Dolls and giants between these are taken to be meant.
constexpr double leastHeight = 0.25;
constexpr double greatestHeight = 8;

Axis nearestOf(std::span<const Axis> axes, const Vec3& direction)
{
    return std::ranges::max(axes, {}, [&](Axis axis) { return glm::dot(directionOf(axis), direction); });
}

Vec3 leftwardByNames(const pose::Skeleton& skeleton)
{
    const std::vector<QString> meanings = pose::meaningsOf(skeleton);
    QHash<QString, Vec3> rights;
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        if (meanings[joint].startsWith(u"r."))
            rights.insert(meanings[joint].mid(2), skeleton.restGlobal()[joint].position);
    }
    Vec3 leftward(0);
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        if (meanings[joint].startsWith(u"l.") && rights.contains(meanings[joint].mid(2)))
            leftward += skeleton.restGlobal()[joint].position - rights[meanings[joint].mid(2)];
    }
    return leftward;
}

} // namespace

std::optional<Bearings> bearingsOf(const Model& model)
{
    const auto posture = pose::postureOf(*model.skeleton, pose::findBody(*model.skeleton, model.humanoid));
    if (!posture)
        return std::nullopt;
    const Quat toFile = glm::conjugate(uprightFrom(model.up));
    const Axis up = nearestOf(allAxes, toFile * posture->up());
    // A person's legs and torso make up five sixths of their height.
    const double metres = 1.2 * (posture->leg + posture->torso);
    const double height = metres / model.unit;
    return Bearings{.up = up,
                    .facing = nearestOf(levelAxes, uprightFrom(up) * toFile * posture->forward()),
                    .height = height,
                    .unit =
                        metres > leastHeight && metres < greatestHeight ? model.unit : unitForHeight(height)};
}

double unitForHeight(double height)
{
    constexpr double inch = 0.0254;
    constexpr double acclaim = inch / 0.45; // That of the CMU library.
    // 100 mends a file whose centimetres were turned into metres twice.
    return std::ranges::min({1.0, acclaim, inch, 0.01, 0.001, 100.0}, {}, [&](double unit) {
        return height > 0 ? std::abs(std::log(height * unit / 1.6)) : 0;
    });
}

std::optional<Axis> facingOf(const pose::Skeleton& skeleton, const pose::HumanoidTable& table)
{
    const auto posture = pose::postureOf(skeleton, pose::findBody(skeleton, table));
    const Vec3 forward =
        posture ? flattened(posture->forward(), unitZ) : glm::cross(leftwardByNames(skeleton), unitZ);
    if (glm::length(forward) < 1e-4)
        return std::nullopt;
    return nearestOf(levelAxes, forward);
}

} // namespace rigsmith::exchange
