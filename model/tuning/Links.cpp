#include "model/tuning/Links.h"

#include "model/mesh/ChainLine.h"
#include "model/rigging/Pull.h"

namespace rigsmith::tuning {

std::vector<Link> linksOf(const Group& group, const solve::Plan& plan)
{
    const pose::Skeleton& skeleton = *plan.skeleton();
    std::vector<const solve::Status*> physics(size_t(skeleton.size()));
    std::vector<bool> hasBallJoint(physics.size());
    for (const solve::Status& status : plan.statuses()) {
        if (mechanismOf(status) == Mechanism::BallJoint)
            hasBallJoint[status.joint] = true;
        if (mechanismOf(status) && std::ranges::count(group.bones, skeleton.hash(status.joint)) > 0)
            physics[status.joint] = &status;
    }
    const std::vector<Vec3> pulls = rigging::pullsOn(skeleton, hasBallJoint);

    std::vector<Link> links;
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        const std::optional<Mechanism> mechanism =
            physics[joint] ? mechanismOf(*physics[joint]) : std::nullopt;
        if (!mechanism)
            continue;
        int top = joint;
        int above = 0;
        double length = 0;
        for (int other = skeleton.parent(joint); other >= 0; other = skeleton.parent(other)) {
            if (physics[other]) {
                top = other;
                ++above;
            }
        }
        for (int other = joint; other != top; other = skeleton.parent(other))
            length += glm::length(skeleton.restLocal()[other].position);
        const mesh::ChainLine line = mesh::lineFrom(skeleton, joint);
        const auto fromHere =
            std::ranges::count_if(line.joints, [&](int other) { return physics[other] != nullptr; });

        const Transform& rest = skeleton.restGlobal()[joint];
        const Quat toBone = glm::conjugate(rest.rotation);
        const Vec3 holder = skeleton.restGlobal()[std::max(skeleton.parent(top), 0)].position;
        const Vec3 outward = unitOr(flattened(rest.position - holder, unitZ), -unitX);
        links.push_back({.joint = joint,
                         .bone = skeleton.hash(joint),
                         .mechanism = *mechanism,
                         .hasFriction = mechanism != Mechanism::Reflex3 ||
                                        reflex3::findDeep(physics[joint]->field, "Damping"),
                         .share = above / std::max(above + double(fromHere) - 1, 1.0),
                         .chainLength = length + line.length(),
                         .backness = std::max(-outward.x, 0.0),
                         .tip = line.points[1],
                         .length = glm::distance(line.points[0], line.points[1]),
                         .pull = pulls[joint],
                         .outward = unitOr(flattened(toBone * outward, unitX), unitY)});
    }
    return links;
}

double allowedSag(Kind kind)
{
    return meetsLegs(kind) ? 0.006 : 0.015;
}

LinkValues valuesOf(const Link& link, const Settings& settings, Kind kind)
{
    const auto along = [&](double root, double tip) { return std::lerp(root, tip, link.share); };
    // Each link's sag adds to that of the links above it.
    const double sag = allowedSag(kind) / (2 * std::max(link.chainLength, 0.05));
    const Vec3 across = flattened(link.pull, unitX);
    double cone = glm::radians(along(settings.rootCone, settings.tipCone)) *
                  std::lerp(1.0, settings.backCones, link.backness);
    // An upright link whose cone reached past the vertical would fall over to the other side, and stay there.
    const double toUpright = std::acos(std::clamp(-link.pull.x, -1.0, 1.0));
    cone = std::min({cone, pi / 4, std::max(0.45 * toUpright, sag)});
    return {.bone = link.bone,
            .away = glm::length(across) > sag ? -glm::normalize(across) : link.outward,
            .pull = link.pull,
            .outward = link.outward,
            .sag = sag,
            .cone = cone,
            .sideways = settings.sideways,
            .give = settings.give,
            .friction = along(settings.rootFriction, settings.tipFriction),
            .airFriction = settings.airFriction,

            .radius = along(settings.rootRadius, settings.tipRadius),
            .length = link.length,
            .slack = glm::radians(settings.slack)};
}

} // namespace rigsmith::tuning
