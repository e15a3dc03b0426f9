#include "model/pose/Body.h"

#include "model/core/Text.h"

#include <algorithm>

namespace rigsmith::pose {
namespace {

/// The names of a part's joints without their side, parents first.
struct Spelling {
    Part part;
    QStringList game;
    QStringList vrm;
};

Spelling fingerSpelling(Part part, const QString& game, const QString& vrm)
{
    // A thumb starts at Metacarpal in VRM 1.0, and at Proximal in 0.x.
    return {part,
            {"Hand" + game + '1', "Hand" + game + '2', "Hand" + game + '3'},
            {vrm + "Metacarpal", vrm + "Proximal", vrm + "Intermediate", vrm + "Distal"}};
}

const Spelling& spellingOf(Part part)
{
    static const std::vector<Spelling> spellings{
        {Part::Hips, {"Hips"}, {"hips"}},
        {Part::Spine, {"Spine", "Spine1", "Spine2"}, {"spine", "chest", "upperChest"}},
        {Part::Neck, {"Neck", "Neck1"}, {"neck"}},
        {Part::Head, {"Head"}, {"head"}},
        {Part::Clavicle, {"Clavicle"}, {"Shoulder"}},
        {Part::UpperArm, {"Arm"}, {"UpperArm"}},
        {Part::Forearm, {"ForeArm"}, {"LowerArm"}},
        {Part::Hand, {"Hand"}, {"Hand"}},
        {Part::Thigh, {"UpLeg"}, {"UpperLeg"}},
        {Part::Shin, {"Leg"}, {"LowerLeg"}},
        {Part::Foot, {"Foot"}, {"Foot"}},
        {Part::Toes, {"ToeBase"}, {"Toes"}},
        fingerSpelling(Part::Thumb, "Thumb", "Thumb"),
        fingerSpelling(Part::Index, "Index", "Index"),
        fingerSpelling(Part::Middle, "Middle", "Middle"),
        fingerSpelling(Part::Ring, "Ring", "Ring"),
        fingerSpelling(Part::Little, "Pinky", "Little"),
    };
    return *std::ranges::find(spellings, part, &Spelling::part);
}

QString prefixOf(Side side)
{
    if (side == Side::Middle)
        return {};
    return side == Side::Left ? QStringLiteral("Left") : QStringLiteral("Right");
}

QString titleOf(Part part)
{
    switch (part) {
    case Part::Hips: return Text::tr("Hips");
    case Part::Spine: return Text::tr("Spine");
    case Part::Neck: return Text::tr("Neck");
    case Part::Head: return Text::tr("Head");
    case Part::Clavicle: return Text::tr("Clavicle");
    case Part::UpperArm: return Text::tr("Upper arm");
    case Part::Forearm: return Text::tr("Forearm");
    case Part::Hand: return Text::tr("Hand");
    case Part::Thigh: return Text::tr("Thigh");
    case Part::Shin: return Text::tr("Shin");
    case Part::Foot: return Text::tr("Foot");
    case Part::Toes: return Text::tr("Toes");
    case Part::Thumb: return Text::tr("Thumb");
    case Part::Index: return Text::tr("Index finger");
    case Part::Middle: return Text::tr("Middle finger");
    case Part::Ring: return Text::tr("Ring finger");
    case Part::Little: return Text::tr("Little finger");
    }
    return {};
}

} // namespace

std::span<const Role> allRoles()
{
    static const std::vector<Role> roles = [] {
        std::vector<Role> all{{Part::Hips}, {Part::Spine}, {Part::Neck}, {Part::Head}};
        for (const Side side : bothSides) {
            for (int part = int(Part::Clavicle); part <= int(Part::Little); ++part)
                all.push_back({Part(part), side});
        }
        return all;
    }();
    return roles;
}

QString titleOf(Role role)
{
    if (role.side == Side::Middle)
        return titleOf(role.part);
    return (role.side == Side::Left ? Text::tr("%1, left") : Text::tr("%1, right")).arg(titleOf(role.part));
}

int Body::joint(Part part, Side side) const
{
    const std::vector<int>& joints = chain({part, side});
    return joints.empty() ? -1 : joints.front();
}

int Body::chest() const
{
    const std::vector<int>& spine = chain({Part::Spine});
    return spine.empty() ? -1 : spine.back();
}

std::optional<Role> Body::roleOf(int joint) const
{
    for (const Role role : allRoles()) {
        if (std::ranges::count(chain(role), joint) > 0)
            return role;
    }
    return std::nullopt;
}

bool Body::isWhole() const
{
    return std::ranges::none_of(allRoles(),
                                [&](Role role) { return isLimb(role.part) && chain(role).empty(); });
}

void Body::add(Role role, int joint)
{
    if (joint >= 0)
        m_chains[indexOf(role)].push_back(joint);
}

Body Body::carriedTo(std::span<const int> partners) const
{
    Body other;
    for (const Role role : allRoles()) {
        for (const int ours : chain(role))
            other.add(role, partners[ours]);
    }
    return other;
}

Body bodyFromTable(const Skeleton& skeleton, const HumanoidTable& table)
{
    Body body;
    for (const Role role : allRoles()) {
        for (const QString& name : spellingOf(role.part).vrm) {
            const int joint = table.value(prefixOf(role.side).toLower() + name, -1);
            if (joint < skeleton.size() && !body.roleOf(joint))
                body.add(role, joint);
        }
    }
    return body;
}

Body bodyFromGameNames(const Skeleton& skeleton)
{
    Body body;
    for (const Role role : allRoles()) {
        for (const QString& name : spellingOf(role.part).game)
            body.add(role, skeleton.find(prefixOf(role.side) + name));
        // What most of the games call the toes.
        if (role.part == Part::Toes && body.chain(role).empty())
            body.add(role, skeleton.find(prefixOf(role.side) + "FootThumb1"));
    }
    return body;
}

} // namespace rigsmith::pose
