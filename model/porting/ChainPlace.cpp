#include "model/porting/ChainPlace.h"

#include "model/porting/Names.h"

#include <algorithm>

namespace rigsmith::porting {

namespace {

using pose::Part;

bool namesStiffThing(const QString& name)
{
    static const QStringList things =
        QStringLiteral(
            "backpack pack bag pouch holster sheath quiver weapon sword gun shield prop armor armour pad plate helmet hat glasses horn")
            .split(u' ');
    return std::ranges::any_of(wordsIn(name), [](const QString& word) { return things.contains(word); });
}

} // namespace

ChainPlace::ChainPlace(const pose::Skeleton& skeleton, const pose::BoneMap& map)
    : m_skeleton(skeleton),
      m_map(map),
      m_posture(
          pose::postureOf(skeleton, map.modelBody).value_or(pose::Posture{.pelvis = Vec3(0), .torso = 0.5}))
{
}

Vec3 ChainPlace::onBody(const Vec3& point) const
{
    return m_posture.upright * (point - m_posture.pelvis) / torso();
}

double ChainPlace::lengthOf(const FoundChain& chain) const
{
    double length = glm::distance(positionOf(chain.joints.back()), chain.tip);
    for (size_t i = 1; i < chain.joints.size(); ++i)
        length += glm::distance(positionOf(chain.joints[i - 1]), positionOf(chain.joints[i]));
    return length / torso();
}

int ChainPlace::anchorOf(const FoundChain& chain) const
{
    int anchor = chain.parent;
    while (anchor >= 0 && m_map.pairs[anchor].bone < 0)
        anchor = m_skeleton.parent(anchor);
    // What hangs on a control above the body would stay behind when the game moves the hips.
    const int hips = m_map.modelBody.joint(Part::Hips);
    if (anchor >= 0 && (anchor == hips || !m_skeleton.isInSubtree(hips, anchor)))
        return anchor;
    const bool mayBeOnLimb = chainKindNamedBy(chain.name) == ChainKind::Sleeves;
    double least = std::numeric_limits<double>::max();
    for (const pose::Role role : pose::allRoles()) {
        for (const int joint : m_map.modelBody.chain(role)) {
            const double distance = glm::distance(positionOf(joint), positionOf(chain.joints.front()));
            if (m_map.pairs[joint].bone >= 0 && (role.side == pose::Side::Middle || mayBeOnLimb) &&
                distance < least) {
                anchor = joint;
                least = distance;
            }
        }
    }
    return anchor;
}

Part ChainPlace::partOf(const FoundChain& chain) const
{
    for (int joint = chain.anchor; joint >= 0; joint = m_skeleton.parent(joint)) {
        if (const auto role = m_map.modelBody.roleOf(joint))
            return role->part;
    }
    return Part::Hips;
}

bool ChainPlace::hangsBeforeFace(const FoundChain& chain) const
{
    const Vec3 tip = onBody(chain.tip);
    return chain.anchor >= 0 && partOf(chain) == Part::Head && lengthOf(chain) < 0.6 &&
           tip.x > onBody(positionOf(chain.anchor)).x + 0.12 &&
           tip.z < onBody(positionOf(chain.joints.front())).z;
}

ChainKind ChainPlace::kindByPlace(const FoundChain& chain, int neighbours) const
{
    const Part part = partOf(chain);
    const Vec3 root = onBody(positionOf(chain.joints.front()));
    const Vec3 tip = onBody(chain.tip);
    const double rise = unitOr(tip - root, unitX).z;
    const bool hangs = rise < -0.5;
    const bool isCentral = std::abs(root.y) < 0.05;
    if (namesStiffThing(chain.name))
        return ChainKind::Accessory;
    if (part == Part::Head || part == Part::Neck)
        return rise > 0.5 && !isCentral ? ChainKind::Ears : ChainKind::Hair;
    if (part == Part::UpperArm || part == Part::Forearm || part == Part::Hand)
        return ChainKind::Sleeves;
    if (part > Part::Thigh)
        return ChainKind::Accessory;
    if (root.z > 0.55) {
        if (root.x > 0 && !isCentral && !hangs && lengthOf(chain) < 0.45)
            return ChainKind::Breast;
        return hangs && tip.x < 0 && lengthOf(chain) > 0.4 ? ChainKind::Cloak : ChainKind::Accessory;
    }
    if (hangs && neighbours >= 3)
        return ChainKind::Skirt;
    return isCentral && tip.x < 0 ? ChainKind::Tail : ChainKind::Accessory;
}

ChainKind ChainPlace::kindOf(const FoundChain& chain, std::optional<ChainKind> named, int neighbours) const
{
    ChainKind kind = named ? *named : kindByPlace(chain, neighbours);
    // Twin tails are often just called tails, and a coat below the waist must clear the legs as a skirt does.
    if (kind == ChainKind::Tail && partOf(chain) == Part::Head)
        kind = ChainKind::Hair;
    if (kind == ChainKind::Cloak && (partOf(chain) == Part::Hips || partOf(chain) == Part::Thigh))
        kind = ChainKind::Skirt;
    return kind == ChainKind::Hair && hangsBeforeFace(chain) ? ChainKind::Fringe : kind;
}

bool ChainPlace::looksLoose(const FoundChain& chain) const
{
    const Part part = partOf(chain);
    if (part == Part::Hand || part >= Part::Foot || namesStiffThing(chain.name))
        return false;
    const Vec3 root = positionOf(chain.joints.front());
    if (pose::isLimb(part) && chain.anchor >= 0) {
        // A twist bone starts on the line of its limb.
        const auto role = m_map.modelBody.roleOf(chain.anchor);
        const int next = role ? m_map.modelBody.joint(Part(int(part) + 1), role->side) : -1;
        const Vec3 along = next < 0 ? unitZ : unitOr(positionOf(next) - positionOf(chain.anchor), unitZ);
        if (glm::length(flattened(root - positionOf(chain.anchor), along)) < 0.03 * torso())
            return false;
    }
    if (chain.joints.size() > 1)
        return lengthOf(chain) > 0.12;
    return lengthOf(chain) > 0.25 && std::abs(unitOr(onBody(chain.tip) - onBody(root), unitX).z) > 0.5;
}

} // namespace rigsmith::porting
