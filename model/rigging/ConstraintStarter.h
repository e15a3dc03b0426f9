#pragma once

#include "model/anvil/Document.h"
#include "model/anvil/reflex3/Constraints.h"
#include "model/pose/Skeleton.h"

namespace rigsmith::rigging {

/// Gives a constraint that has just been added its first values. Wherever the type allows it, they leave the
/// rest pose as it is, and show as soon as the character moves.
class ConstraintStarter {
public:
    /// `joint` is the one that the constraint moves, in the whole character.
    ConstraintStarter(anvil::Document& document, const pose::Skeleton& skeleton, anvil::Field constraint,
                      int joint);

    /// `others` are the joints that drive it or, for a Cloth or Offset, all that it moves.
    void fill(reflex3::Type type, std::span<const int> others) const;

private:
    const Transform& rest(int joint) const { return m_skeleton.restGlobal()[joint]; }
    /// In the bone's frame.
    Vec3 tip() const;
    void set(std::string_view name, const anvil::Value& value) const;
    void pointAt(const anvil::Field& info, int joint) const;
    /// Makes the list name the joints, and calls `each` on every item.
    void list(std::string_view name, std::span<const int> joints,
              const std::function<void(const anvil::Field&, int joint)>& each = {}) const;

    void physics() const;
    void cloth(std::span<const int> joints) const;
    void position(std::span<const int> targets) const;
    void orientation(std::span<const int> targets) const;
    void hingeVector(std::span<const int> targets) const;
    void boundingVolume(std::span<const int> targets) const;
    void measurement(std::span<const int> targets) const;
    void poseDriver(std::span<const int> limbs) const;
    /// Gives, for each pose of the hull, the turn that the limb has made there, in the moved bone's frame.
    std::vector<Quat> hullAbout(int limb, const anvil::Field& hull, const std::string& suffix) const;

    anvil::Document& m_document;
    const pose::Skeleton& m_skeleton;
    anvil::Field m_constraint;
    int m_joint;
};

} // namespace rigsmith::rigging
