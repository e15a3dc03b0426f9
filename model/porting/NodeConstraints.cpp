#include "model/porting/NodeConstraints.h"

#include "model/core/Text.h"
#include "model/fitting/Anchors.h"

#include <numeric>

namespace rigsmith::porting {
namespace {

using exchange::JointLink;
using pose::Part;

/// The bone of the body that the joint is paired with, or -1.
int bodyBoneOf(const FittedSource& source, int joint)
{
    const int bone = source.map.pairs[joint].bone;
    return bone == source.fit.anchors[joint] ? bone : -1;
}

/// The bone that the joint's parent moves with. A helper at a limb's joint is fitted with that limb, but need
/// not hang on it.
int carrierOf(const FittedSource& source, int joint)
{
    const int parent = source.model.skeleton->parent(joint);
    return source.fit.anchors[parent < 0 ? joint : parent];
}

/// Where a bone of an arm or a leg ends, or -1.
int limbEndOf(const FittedSource& source, int bone)
{
    const auto role = source.map.skeletonBody.roleOf(bone);
    if (!role || !isLimb(role->part) || role->part == Part::Hand || role->part == Part::Foot)
        return -1;
    return source.map.skeletonBody.joint(Part(int(role->part) + 1), role->side);
}

/// MaxLookAt keeps no rest offset, so the bone gets the very axes that it gives at rest.
Result<NewBone> lookingAt(const FittedSource& source, const Vec3& place, int target, int upNode,
                          double weight)
{
    const auto rest = source.base.restGlobal();
    if (target < 0 || glm::distance(rest[target].position, place) < 0.01)
        return fail(Text::tr("it has no bone of the game to point at"));
    const Vec3 along = glm::normalize(rest[target].position - place);
    const Vec3 seen = glm::abs(glm::conjugate(rest[upNode].rotation) * along);
    const int upAxis = seen.z <= std::min(seen.x, seen.y) ? 2 : int(seen.y < seen.x);
    const Vec3 up = rest[upNode].rotation * unitAxis(upAxis);
    return NewBone{.rest = {place, aimedAlong(along, glm::cross(up, along))},
                   .follower = Follower{Follower::Kind::LookAt, target, upNode, upAxis, weight}};
}

/// With the axes of the bone that it copies, a paste changes nothing at rest.
NewBone pasting(const FittedSource& source, const Vec3& place, int target, double weight)
{
    return {.rest = {place, source.base.restGlobal()[target].rotation},
            .follower = Follower{.target = target, .weight = weight}};
}

/// The error is the reason for dropping it, as part of a sentence.
Result<NewBone> boneFor(const FittedSource& source, const JointLink& link)
{
    const int driver = bodyBoneOf(source, link.source);
    if (driver < 0)
        return fail(Text::tr("that joint has no bone in the game"));
    const Vec3 place = source.placeOf(link.joint);
    const int carrier = carrierOf(source, link.joint);
    const int aboveDriver = carrierOf(source, link.source);
    const double weight = std::min(std::abs(link.weight), 1.0);

    switch (link.kind) {
    case JointLink::Kind::Aim: return lookingAt(source, place, driver, carrier, weight);
    case JointLink::Kind::Roll:
        return lookingAt(source, place, limbEndOf(source, source.fit.anchors[link.joint]),
                         link.weight < 0 ? aboveDriver : driver, weight);
    case JointLink::Kind::Rotation:
        if (link.weight > 0 && carrier == aboveDriver)
            return pasting(source, place, driver, weight);
        if (link.weight < 0 && carrier == driver)
            return pasting(source, place, aboveDriver, weight);
        break;
    case JointLink::Kind::Translation: break;
    }
    return fail(Text::tr("no modifier does the like"));
}

bool swings(const pose::Skeleton& own, std::span<const FoundChain> chains, int joint)
{
    return std::ranges::any_of(chains, [&](const FoundChain& chain) {
        return (chain.isOn || chain.follows >= 0) && own.isInSubtree(joint, chain.joints.front());
    });
}

/// Such a joint needs no bone, since its source does all that it does.
bool isCopy(const FittedSource& source, const JointLink& link)
{
    return link.kind == JointLink::Kind::Rotation && std::abs(link.weight - 1) < 1e-3 &&
           source.fit.anchors[link.joint] == bodyBoneOf(source, link.source);
}

} // namespace

std::string_view modifierClassOf(Follower::Kind kind)
{
    return kind == Follower::Kind::Paste ? "RotationPasteModifier" : "MaxLookAtBoneModifier";
}

QStringList layOutConstraints(Layout& layout, const FittedSource& source, std::span<const FoundChain> chains,
                              const QStringList& names, const anvil::GameProfile& game, int most)
{
    const pose::Skeleton& own = *source.model.skeleton;
    const std::vector<double> sums = fitting::weightSums(source.model);
    std::vector<JointLink> links = source.model.physics.links;
    std::ranges::stable_sort(links, {}, &JointLink::joint);

    const auto convert = [&](const JointLink& link) -> Result<NewBone> {
        if (bodyBoneOf(source, link.joint) >= 0)
            return fail(Text::tr("the game's animations move that bone"));
        if (swings(own, chains, link.joint))
            return fail(Text::tr("it is part of a chain"));
        if (layout.loose.contains(own.name(link.joint)) || std::ssize(layout.bones) >= most)
            return fail(Text::tr("there is no bone left for it"));
        auto bone = boneFor(source, link);
        if (bone && game.supportFor(modifierClassOf(bone->follower.value_or(Follower()).kind)) !=
                        anvil::Support::Works)
            return fail(Text::tr("this game lacks the modifier for it"));
        return bone;
    };

    QStringList lines;
    for (const JointLink& link : links) {
        const QString& name = own.name(link.joint);
        if (std::accumulate(sums.begin() + link.joint, sums.begin() + own.subtreeEnd(link.joint), 0.0) == 0)
            continue;
        if (isCopy(source, link)) {
            lines.append(Text::tr("%1 copies %2, which got its weights.").arg(name, own.name(link.source)));
            continue;
        }
        auto bone = convert(link);
        if (!bone) {
            lines.append(Text::tr("%1 no longer follows %2: %3.")
                             .arg(name, own.name(link.source), bone.error().message));
            continue;
        }
        bone->name = names[link.joint];
        bone->parent = parentBoneFor(layout, source, link.joint);
        if (source.base.find(bone->parent) >= 0)
            bone->parent = source.base.name(carrierOf(source, link.joint));
        layout.loose.insert(name, bone->name);
        layout.bones.push_back(*bone);
        lines.append(Text::tr("%1 follows %2 through a %3 on %4.")
                         .arg(name, own.name(link.source),
                              toQString(modifierClassOf(bone->follower.value_or(Follower()).kind)),
                              bone->name));
    }
    return lines;
}

} // namespace rigsmith::porting
