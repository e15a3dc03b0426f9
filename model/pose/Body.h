#pragma once

#include "model/pose/Skeleton.h"

#include <QMap>

#include <array>
#include <optional>

namespace rigsmith::pose {

enum class Side { Middle, Left, Right };

enum class Part {
    Hips,
    Spine,
    Neck,
    Head,
    Clavicle,
    UpperArm,
    Forearm,
    Hand,
    Thigh,
    Shin,
    Foot,
    Toes,
    Thumb,
    Index,
    Middle,
    Ring,
    Little
};

inline constexpr std::array bothSides{Side::Left, Side::Right};
inline constexpr std::array armParts{Part::UpperArm, Part::Forearm, Part::Hand};
inline constexpr std::array legParts{Part::Thigh, Part::Shin, Part::Foot};
inline constexpr std::array fingerParts{Part::Thumb, Part::Index, Part::Middle, Part::Ring, Part::Little};

/// One of armParts or legParts.
constexpr bool isLimb(Part part)
{
    return part >= Part::UpperArm && part <= Part::Foot;
}

constexpr bool isFinger(Part part)
{
    return part >= Part::Thumb;
}

/// What a joint is to a body.
struct Role {
    Part part;
    Side side = Side::Middle;

    bool operator==(const Role&) const = default;
};

/// The trunk from the hips up, then the left side, then the right.
std::span<const Role> allRoles();
/// "Forearm, left"
QString titleOf(Role role);

/// Which joints of a skeleton make a biped. Any role may have none.
class Body {
public:
    /// Parents first. The spine, the neck and the fingers may have several joints, and the others have one.
    const std::vector<int>& chain(Role role) const { return m_chains[indexOf(role)]; }
    /// The first of the chain, or -1.
    int joint(Part part, Side side = Side::Middle) const;
    /// The top of the spine, or -1.
    int chest() const;
    std::optional<Role> roleOf(int joint) const;
    /// Whether it has every joint of both arms and both legs.
    bool isWhole() const;

    /// Appends to the role's chain. -1 is passed over.
    void add(Role role, int joint);
    void clear(Role role) { m_chains[indexOf(role)].clear(); }

    /// Whether another choice of joint was nearly as good.
    bool isDoubtful(Role role) const { return m_isDoubtful[indexOf(role)]; }
    void doubt(Role role) { m_isDoubtful[indexOf(role)] = true; }

    /// The same roles on another skeleton. `partners` has that skeleton's joint, or -1, for each of ours.
    Body carriedTo(std::span<const int> partners) const;

private:
    static constexpr size_t partCount = size_t(Part::Little) + 1;
    static size_t indexOf(Role role) { return size_t(role.side) * partCount + size_t(role.part); }

    std::array<std::vector<int>, 3 * partCount> m_chains;
    std::array<bool, 3 * partCount> m_isDoubtful{};
};

/// A VRM's own list of its body's joints, by the format's names such as "leftUpperArm".
using HumanoidTable = QMap<QString, int>;

Body bodyFromTable(const Skeleton& skeleton, const HumanoidTable& table);
/// The joints that have the names of Anvil's body bones.
Body bodyFromGameNames(const Skeleton& skeleton);

} // namespace rigsmith::pose
