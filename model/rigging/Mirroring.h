#pragma once

#include "model/anvil/FieldWriting.h"

namespace rigsmith::rigging {

/// Takes a vector in a frame of one side to its mirror image in the matching frame of the other.
using Reflection = glm::dmat3;

inline Reflection diagonal(const Vec3& signs)
{
    return {unitX * signs, unitY * signs, unitZ * signs};
}

/// The reflections into a bone's own frame and into its parent's.
struct BoneReflections {
    Reflection own;
    Reflection parent;
};

struct Reflections {
    Reflection world;
    BoneReflections owner;
    /// For the bone that a link or a BoneInfo of the copy names; `world` where it names none.
    std::function<BoneReflections(const anvil::Field&)> linked;
};

/// What makes a copied modifier or constraint move as the mirror image of its original.
struct MirroredFields {
    anvil::Changes changes;
    bool isExact = true; ///< False where its fields cannot express the mirror image.
};

MirroredFields mirroredFields(const anvil::Field& copy, const Reflections& reflections);

/// How the Euler angles of a local rotation differ between the sides: `signs * angles + shift`.
struct EulerMap {
    Vec3 signs;
    Vec3 shift;
};

/// Collects the changes to one object, for the rules of each class. Fields that it lacks are passed over.
class Mirroring {
public:
    using Rule = void (*)(const Mirroring&);

    Mirroring(anvil::Field object, const Reflections& reflections, MirroredFields& result);

    anvil::Field field(std::string_view name) const;
    int axis(std::string_view name) const { return int(uint64_t(field(name).integer()) % 3); }
    /// A list of flags counts as on where any is.
    bool flag(std::string_view name) const;
    void turnOn(std::string_view flag) const;
    Vec3 vectorIn(std::string_view name) const { return anvil::toVec3(field(name).value()); }
    Mirroring within(const anvil::Field& part) const { return {part, m_reflections, m_result}; }
    std::vector<Mirroring> items(std::string_view list) const;

    const Reflection& world() const { return m_reflections.world; }
    const BoneReflections& owner() const { return m_reflections.owner; }
    const Reflection& own() const { return owner().own; }
    BoneReflections bone(std::string_view link) const { return m_reflections.linked(field(link)); }
    Reflection linked(std::string_view link) const { return bone(link).own; }
    /// For an object that itself names a bone.
    BoneReflections named() const;

    /// These three mark the result as inexact where what they ask for is not so.
    void require(bool condition) const { m_result.isExact = m_result.isExact && condition; }
    /// For a reflection that takes each axis to itself or to its opposite.
    Vec3 signsOf(const Reflection& reflection) const;
    EulerMap eulerMapOf(const BoneReflections& bone) const;

    void set(std::string_view name, const anvil::Value& value) const;
    void set(std::string_view name, const Vec3& v) const;
    void vector(std::string_view name, const Reflection& frame) const { set(name, frame * vectorIn(name)); }
    /// These two are for what places one frame in another.
    void rotation(std::string_view name, const Reflection& outer, const Reflection& inner) const;
    void matrix(std::string_view name, const Reflection& outer, const Reflection& inner) const;
    /// For a Physics record.
    void swingFrame() const;
    void box(std::string_view min, std::string_view max, const Reflection& frame,
             const Vec3& shift = {}) const;

    /// A turn about an axis that is flipped keeps its sense, and those about the others lose it.
    bool reversesTurnAbout(int about) const { return own()[about][about] > 0; }
    void angle(std::string_view name, int about) const;
    void range(std::string_view min, std::string_view max, int about) const;
    /// Each end becomes `about` less the other.
    void reverseRange(std::string_view min, std::string_view max, double about = 0) const;

private:
    anvil::Field m_object;
    const Reflections& m_reflections;
    MirroredFields& m_result;
};

bool isSame(const Reflection& a, const Reflection& b);

/// Null for a class that has none.
Mirroring::Rule modifierRuleFor(std::string_view className);
Mirroring::Rule reflex3RuleFor(std::string_view className);

// What a modifier and a Reflex3 type have in common.
void mirrorPosition(const Mirroring& m);
void mirrorOrientation(const Mirroring& m, std::string_view offsetFlag);
void mirrorHingeVector(const Mirroring& m);
/// `upFrame` is that of the axis that decides the roll, and nothing where a position does.
void mirrorLookAtAxes(const Mirroring& m, std::string_view aim, std::string_view up,
                      const std::optional<Reflection>& upFrame);

} // namespace rigsmith::rigging
