#include "model/pose/MapNotice.h"

#include "model/core/Text.h"

namespace rigsmith::pose {
namespace {

/// Empty for the small parts, without which a body still moves well.
QString limbOf(Role role)
{
    const bool isLeft = role.side == Side::Left;
    switch (role.part) {
    case Part::Hips: return Text::tr("hips");
    case Part::Spine: return Text::tr("spine");
    case Part::Head: return Text::tr("head");
    case Part::UpperArm:
    case Part::Forearm:
    case Part::Hand: return isLeft ? Text::tr("left arm") : Text::tr("right arm");
    case Part::Thigh:
    case Part::Shin:
    case Part::Foot: return isLeft ? Text::tr("left leg") : Text::tr("right leg");
    default: return {};
    }
}

QString limbsOf(std::span<const Role> roles)
{
    QStringList limbs;
    for (const Role role : roles)
        limbs.append(limbOf(role));
    limbs.removeAll(QString());
    limbs.removeDuplicates();
    return limbs.join(u", ");
}

bool hasPairedJoint(const BoneMap& map, Role role)
{
    return std::ranges::any_of(map.modelBody.chain(role),
                               [&](int joint) { return map.pairs[joint].bone >= 0; });
}

bool hasPairedBone(const BoneMap& map, Role role)
{
    return std::ranges::any_of(map.skeletonBody.chain(role), [&](int bone) { return map.joints[bone] >= 0; });
}

QStringList sentencesOn(const BoneMap& map, std::span<const Role> missing)
{
    std::vector<Role> doubtful;
    for (const Role role : allRoles()) {
        if (std::ranges::any_of(map.modelBody.chain(role),
                                [&](int joint) { return map.pairs[joint].isDoubtful; }))
            doubtful.push_back(role);
    }
    QStringList sentences;
    if (const QString limbs = limbsOf(missing); !limbs.isEmpty())
        sentences.append(Text::tr("No partner was found for: %1.").arg(limbs));
    if (const QString limbs = limbsOf(doubtful); !limbs.isEmpty())
        sentences.append(Text::tr("These pairs are a guess: %1.").arg(limbs));
    else if (std::ranges::any_of(doubtful, isFinger, &Role::part))
        sentences.append(Text::tr("Which finger is which is a guess."));
    return sentences;
}

} // namespace

std::vector<Role> missingRoles(const BoneMap& map)
{
    std::vector<Role> roles;
    for (const Role role : allRoles()) {
        const bool exists = !map.modelBody.chain(role).empty() || !map.skeletonBody.chain(role).empty();
        if (exists && !hasPairedJoint(map, role) && !hasPairedBone(map, role))
            roles.push_back(role);
    }
    return roles;
}

QStringList noticeOf(const BoneMap& map)
{
    QStringList sentences = sentencesOn(map, missingRoles(map));
    // A biped's other joints are props and controls. Of any other rig we cannot tell which matter.
    const auto loose = std::ranges::count(map.pairs, BoneMap::Basis::None, &BoneMap::Pair::basis);
    if (!map.modelBody.isWhole() && loose > 0)
        sentences.append(Text::tr("Joints without a bone: %1 of %2.").arg(loose).arg(map.pairs.size()));
    return sentences;
}

QStringList limbNoticeOf(const BoneMap& map)
{
    std::vector<Role> missing = missingRoles(map);
    std::erase_if(missing, [&](Role role) { return map.modelBody.chain(role).empty(); });
    return sentencesOn(map, missing);
}

QStringList noticeOf(const BoneMap& map, std::span<const Skin> skins)
{
    QStringList sentences = limbNoticeOf(map);
    if (std::ranges::any_of(skins, &Skin::isBoundByMeaning))
        sentences.append(Text::tr("It is bound by meaning, so export it again for the game."));

    QStringList loose;
    for (const Skin& skin : skins)
        loose += skin.missingJoints();
    loose.removeDuplicates();
    constexpr int mostNamed = 3;
    if (loose.size() > mostNamed)
        sentences.append(Text::tr("%1 joints have no bone, and follow the one above.").arg(loose.size()));
    else if (!loose.isEmpty())
        sentences.append(
            Text::tr("These joints have no bone, and follow the one above: %1.").arg(loose.join(u", ")));
    return sentences;
}

} // namespace rigsmith::pose
