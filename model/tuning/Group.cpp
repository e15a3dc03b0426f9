#include "model/tuning/Group.h"

#include "model/core/Text.h"
#include "model/mesh/ChainLine.h"
#include "model/pose/FindBody.h"

#include <map>
#include <ranges>

namespace rigsmith::tuning {
namespace {

using pose::Part;

Kind kindOf(const mesh::ChainLine& line, std::optional<pose::Role> holder, int siblings)
{
    const double drop = line.points.front().z - line.points.back().z;
    if (line.length() < 0.15 || drop < -0.5 * line.length())
        return Kind::Ornament;
    if (!holder || holder->part == Part::Head || holder->part == Part::Neck)
        return Kind::Hair;
    if (siblings < 3)
        return Kind::Tail;
    return holder->part == Part::Hips || holder->part == Part::Thigh ? Kind::Skirt : Kind::Cloak;
}

QString nameOf(Kind kind, const QString& holder)
{
    switch (kind) {
    case Kind::Skirt: return Text::tr("Skirt on %1").arg(holder);
    case Kind::Cloak: return Text::tr("Cloak on %1").arg(holder);
    case Kind::Hair: return Text::tr("Hair on %1").arg(holder);
    case Kind::Tail: return Text::tr("Tail on %1").arg(holder);
    case Kind::Ornament: break;
    }
    return Text::tr("Ornaments on %1").arg(holder);
}

} // namespace

std::optional<Mechanism> mechanismOf(const solve::Status& status)
{
    if (status.state != solve::Status::State::Running)
        return std::nullopt;
    if (status.className == "BallJointBoneModifier")
        return Mechanism::BallJoint;
    if (status.className == "HingeBoneModifier")
        return Mechanism::Hinge;
    const auto constraint = status.className.empty() ? reflex3::constraintAround(status.field) : std::nullopt;
    return constraint && constraint->type == reflex3::Type::Physics ? std::optional(Mechanism::Reflex3)
                                                                    : std::nullopt;
}

std::vector<Group> groupsOf(const solve::Plan& plan)
{
    const pose::Skeleton& skeleton = *plan.skeleton();
    const pose::Body body = pose::findBody(skeleton);
    std::vector<bool> swings(size_t(skeleton.size()));
    for (const solve::Status& status : plan.statuses()) {
        if (mechanismOf(status))
            swings[status.joint] = true;
    }
    std::map<int, std::vector<int>> topsByHolder;
    for (int joint = 0; joint < skeleton.size();
         joint = swings[joint] ? skeleton.subtreeEnd(joint) : joint + 1) {
        int holder = joint;
        while (skeleton.parent(holder) >= 0 && (holder == joint || !body.roleOf(holder)))
            holder = skeleton.parent(holder);
        if (swings[joint])
            topsByHolder[holder].push_back(joint);
    }

    std::map<std::pair<Kind, QString>, Group> groups;
    for (const auto& [holder, tops] : topsByHolder) {
        // The two sides of a pair of limbs share a group, and so their settings.
        const auto role = body.roleOf(holder);
        const int left =
            role && role->side == pose::Side::Right ? body.joint(role->part, pose::Side::Left) : -1;
        for (const int top : tops) {
            const Kind kind = kindOf(mesh::lineFrom(skeleton, top), role, int(tops.size()));
            const QString name = nameOf(kind, skeleton.name(left < 0 ? holder : left));
            Group& group = groups.try_emplace({kind, name}, Group{.name = name, .kind = kind}).first->second;
            for (int joint = top; joint < skeleton.subtreeEnd(top); ++joint)
                group.bones.push_back(skeleton.hash(joint));
        }
    }
    const auto all = groups | std::views::values;
    return {all.begin(), all.end()};
}

} // namespace rigsmith::tuning
