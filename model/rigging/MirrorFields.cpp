#include "model/rigging/MirrorFields.h"

#include "model/reflex3/Constraints.h"

namespace rigsmith::rigging {
namespace {

using namespace anvil;
using Matrix = glm::dmat3;

/// Collects changes to the fields of one object. Fields that it lacks are passed over.
class Mirroring {
public:
    Mirroring(Field object, const Reflections& reflections, Changes& changes)
        : m_object(std::move(object)), m_reflections(reflections), m_changes(changes)
    {
    }

    Field field(std::string_view name) const { return reflex3::findDeep(m_object, name); }
    int axis(std::string_view name) const { return int(std::abs(field(name).integer()) % 3); }
    Mirroring within(const Field& item) const { return {item, m_reflections, m_changes}; }

    Matrix world() const { return m_reflections.world; }
    Matrix parent() const { return m_reflections.parent; }
    Matrix own() const
    {
        return {unitX * m_reflections.own, unitY * m_reflections.own, unitZ * m_reflections.own};
    }
    Matrix linked(std::string_view name) const { return m_reflections.linked(field(name)); }
    Matrix linked(const Field& link) const { return m_reflections.linked(link); }
    Matrix firstTarget() const
    {
        const std::vector<Field> targets = field(key::targets).children();
        return targets.empty() ? world() : linked(targets[0]["Bone"] ? targets[0]["Bone"] : targets[0]);
    }
    /// A turn about the axis that is flipped keeps its sense, and those about the others lose it.
    bool reversesTurnAbout(int about) const { return m_reflections.own[about] > 0; }

    void vector(std::string_view name, const Matrix& frame) const
    {
        set(field(name), frame * toVec3(field(name).value()));
    }

    void rotation(std::string_view name, const Matrix& from, const Matrix& to) const
    {
        if (const Field found = field(name); found.type() == FieldType::Quaternion)
            m_changes.emplace_back(found,
                                   withoutNoise(numbersOf(glm::quat_cast(
                                       from * glm::mat3_cast(toQuat(found.value())) * glm::transpose(to)))));
    }

    void angle(std::string_view name, int about) const
    {
        if (reversesTurnAbout(about))
            set(field(name), 0 - field(name).number());
    }

    void reverseRange(std::string_view min, std::string_view max, double sign = -1) const
    {
        set(field(min), sign * field(max).number() + 0.0);
        set(field(max), sign * field(min).number() + 0.0);
    }

    void range(std::string_view min, std::string_view max, int about) const
    {
        if (reversesTurnAbout(about))
            reverseRange(min, max);
    }

    void box(std::string_view min, std::string_view max, const Matrix& frame) const
    {
        const Vec3 a = frame * toVec3(field(min).value());
        const Vec3 b = frame * toVec3(field(max).value());
        set(field(min), glm::min(a, b));
        set(field(max), glm::max(a, b));
    }

    /// For a choice of X, Y, Z, -X, -Y or -Z.
    void signedAxis(std::string_view name, double otherSign = 1) const
    {
        if (field(name) && m_reflections.own[axis(name)] * otherSign < 0)
            m_changes.emplace_back(field(name), int64_t((field(name).integer() + 3) % 6));
    }

private:
    void set(const Field& found, double number) const
    {
        if (found)
            m_changes.emplace_back(found, number);
    }

    void set(const Field& found, const Vec3& v) const
    {
        if (found)
            m_changes.emplace_back(found, withoutNoise(numbersOf(v + 0.0)));
    }

    Field m_object;
    const Reflections& m_reflections;
    Changes& m_changes;
};

void ballJoint(const Mirroring& m)
{
    m.angle("LocalRollOft", 0);
    m.angle("LocalYawOft", 1);
    m.angle("LocalPitchOft", 2);
    m.vector("OwnGravity", m.world());
}

void hinge(const Mirroring& m)
{
    m.vector("Gravity", m.linked("GravityAssociatedBone"));
    if (!m.reversesTurnAbout(m.axis("AxisConstraintType")))
        return;
    for (const Field& limit : m.field("Constraints").children()) {
        m.within(limit).reverseRange("MinAngle", "MaxAngle");
        m.within(limit).reverseRange("DeltaMinDamping", "DeltaMaxDamping", 1);
    }
}

void rotationConstraint(const Mirroring& m)
{
    m.vector("Gravity", m.world());
    for (int about = 1; const Field& limit : m.field("Constraints").children())
        m.within(limit).range("MinAngle", "MaxAngle", std::min(about++, 2));
}

void hingeVector(const Mirroring& m)
{
    m.rotation("HingeLocalOffsetRotation", m.own(), m.own());
    for (const char* name :
         {"HingeLocalOffsetPosition", "ReferenceAxis", "LocalRotationOffset", "LocalGravityAxis"})
        m.vector(name, m.own());
    for (const char* name : {"HingeAxis", "LocalRotationAxis"})
        m.vector(name, -m.own());
}

void springBox(const Mirroring& m)
{
    m.vector("Gravity", m.world());
    m.box("BoxMin", "BoxMax", m.parent());
}

void maxLookAt(const Mirroring& m)
{
    const int up = m.axis("UpUsedAxis");
    m.signedAxis("LookAtUsedAxis");
    m.signedAxis("SourceAxis", m.field("UpNodeControl").integer() == 1 ? m.linked("UpNode")[up][up] : 1);
}

void olderLookAt(const Mirroring& m)
{
    m.vector("LookAtPosOffset", m.linked("LookAtBone"));
    m.vector("ClampedRotationReferenceVector", m.own());
    m.range("MinAngle", "MaxAngle", m.axis("ClampedRotationAxis"));
}

void compress(const Mirroring& m)
{
    for (const std::string number : {"1", "2"}) {
        m.vector("PosOffset" + number, m.linked("OffsetBone" + number));
        m.rotation("RotOffset" + number, m.linked("OffsetBone" + number), m.own());
    }
}

void physics(const Mirroring& m)
{
    m.range("SwingYMin", "SwingYMax", 1);
    m.range("SwingZMin", "SwingZMax", 2);
    m.box("SlideMin", "SlideMax", m.own());
    for (int axis = 0; axis < 3; ++axis) {
        if (const std::string slide = std::string("Slide") + "XYZ"[axis]; m.own()[axis][axis] < 0)
            m.reverseRange(slide + "Min", slide + "Max");
    }
}

void reflex3LookAt(const Mirroring& m)
{
    const int up = m.axis("UpNodeAxis");
    const Matrix upFrame = m.field("UseWorldAsUpnode").integer() != 0 ? m.world() : m.linked("UpNode");
    m.signedAxis("LookAtAxis");
    m.signedAxis("SourceAxis", m.field("AlignType").integer() == 1 ? upFrame[up][up] : 1);
    m.rotation("Offset", m.own(), m.own());
}

void position(const Mirroring& m)
{
    m.vector("Offset", m.parent());
}

void orientation(const Mirroring& m)
{
    m.rotation("Offset", m.firstTarget(), m.own());
}

void rotationExpression(const Mirroring& m)
{
    m.angle("InitialOffset", m.axis("AxisConstraint"));
}

void linksOnly(const Mirroring&) {}

} // namespace

std::optional<Changes> mirroredFields(const Field& copy, const Reflections& reflections)
{
    static const std::unordered_map<std::string_view, void (*)(const Mirroring&)> rules{
        {"BallJointBoneModifier", ballJoint},
        {"HingeBoneModifier", hinge},
        {"HingeVectorBoneModifier", hingeVector},
        {"PendulumBoneModifier", linksOnly},
        {"SpringBoxModifier", springBox},
        {"RotationConstraintModifier", rotationConstraint},
        {"PositionConstraintBoneModifier", position},
        {"OrientationConstraintBoneModifier", orientation},
        {"SplineConstraintModifier", linksOnly},
        {"MaxLookAtBoneModifier", maxLookAt},
        {"AnvilLookAtBoneModifier", olderLookAt},
        {"LookAtBoneModifier", olderLookAt},
        {"FollowBoneModifier", linksOnly},
        {"RollBoneModifier", linksOnly},
        {"CompressBoneModifier", compress},
        {"StretchBoneModifier", linksOnly},
        {"RotationExpressionModifier", rotationExpression},
        {"RotationPasteModifier", linksOnly},
        {"FXBoneModifier", linksOnly},
        {"Reflex3Physics", physics},
        {"Reflex3PhysicsRecord", physics},
        {"Reflex3Position", position},
        {"Reflex3Orientation", orientation},
        {"Reflex3LookAt", reflex3LookAt},
        {"Reflex3HingeVector", hingeVector},
    };
    const auto rule = rules.find(copy.classInfo() ? copy.classInfo()->name : std::string_view());
    if (rule == rules.end())
        return std::nullopt;
    Changes changes;
    rule->second({copy, reflections, changes});
    return changes;
}

} // namespace rigsmith::rigging
