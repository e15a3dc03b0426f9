#include "model/rigging/Mirroring.h"

#include <unordered_map>

namespace rigsmith::rigging {
namespace {

using namespace anvil;

void ballJoint(const Mirroring& m)
{
    m.angle("LocalRollOft", 0);
    m.angle("LocalYawOft", 1);
    m.angle("LocalPitchOft", 2);
    const bool isOlderLocal = !m.field("ConstraintAngleType") && m.field("GravityMode").integer() == 1;
    m.vector("OwnGravity", isOlderLocal ? m.own() : m.world());
}

void hinge(const Mirroring& m)
{
    m.require(m.signsOf(m.own())[m.axis("AxisLookAtType")] > 0);
    m.vector("Gravity", m.linked("GravityAssociatedBone"));
    if (!m.reversesTurnAbout(m.axis("AxisConstraintType")))
        return;
    for (const Mirroring& limit : m.items("Constraints")) {
        limit.reverseRange("MinAngle", "MaxAngle");
        limit.set("DeltaMinDamping", limit.field("DeltaMaxDamping").value());
        limit.set("DeltaMaxDamping", limit.field("DeltaMinDamping").value());
    }
}

void rotationConstraint(const Mirroring& m)
{
    m.vector("Gravity", m.world());
    for (int about = 1; const Mirroring& limit : m.items("Constraints"))
        limit.range("MinAngle", "MaxAngle", std::min(about++, 2));
}

void springBox(const Mirroring& m)
{
    m.vector("Gravity", m.world());
    m.box("BoxMin", "BoxMax", m.owner().parent);
}

void orientation(const Mirroring& m)
{
    mirrorOrientation(m, key::keepOffset);
}

void maxLookAt(const Mirroring& m)
{
    const bool followsAxis = m.field("UpNodeControl").integer() == 1;
    mirrorLookAtAxes(m, "LookAtUsedAxis", "UpUsedAxis",
                     followsAxis ? std::optional(m.linked("UpNode")) : std::nullopt);
}

/// Their axes have no signs, so they cannot aim along one that is flipped.
void olderLookAt(const Mirroring& m)
{
    const Vec3 signs = m.signsOf(m.own());
    const int up = m.axis(m.field("UpAxis") ? "UpAxis" : "ParentUpAxis");
    const double hint = m.field("UpAxis") ? signs.z : m.owner().parent[up][up];
    m.require(signs[m.axis("LookAtUsedAxis")] > 0 && signs[up] * hint > 0.999);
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

void roll(const Mirroring& m)
{
    const EulerMap read = m.eulerMapOf(m.bone("SourceBone"));
    const int64_t type = m.field("RollBoneType").integer();
    const bool follows = type == 1 || type == 3;
    m.require(!follows || glm::length(read.shift) < 1); // Past a quarter turn the game reverses it.
    if (follows && read.signs.x < 0)
        m.set("RollBoneType", 4 - type);
    if (read.signs.x != m.eulerMapOf(m.owner()).signs.x)
        m.set("RollFactor", (follows ? 0 : 2) - m.field("RollFactor").number());
}

void rotationExpression(const Mirroring& m)
{
    const int axis = m.axis("AxisConstraint");
    m.require(m.signsOf(m.linked("LinkedBone"))[axis] == m.signsOf(m.own())[axis]);
    m.angle("InitialOffset", axis);
}

/// It has no offset that could make up for a leader whose axes are flipped another way.
void copiedRotation(const Mirroring& m)
{
    m.require(isSame(m.linked(m.field("LinkedBone") ? "LinkedBone" : "AssociatedBone"), m.own()));
}

void linksOnly(const Mirroring&) {}

} // namespace

void mirrorPosition(const Mirroring& m)
{
    m.vector("Offset", m.owner().parent);
}

void mirrorOrientation(const Mirroring& m, std::string_view offsetFlag)
{
    const std::vector<Mirroring> targets = m.items(key::targets);
    const Reflection frame = targets.empty() ? m.own() : targets.front().named().own;
    for (const Mirroring& target : targets)
        m.require(isSame(target.named().own, frame) &&
                  (!m.flag("UseLocalTransform") || isSame(target.named().parent, m.owner().parent)));
    if (m.flag(offsetFlag) || isSame(frame, m.own())) {
        m.rotation("Offset", frame, m.own());
        return;
    }
    // The target's axes are flipped another way than the bone's, which takes an offset to make up for.
    m.require(m.field(offsetFlag) && m.field("Offset"));
    m.turnOn(offsetFlag);
    m.set("Offset", withoutNoise(numbersOf(glm::quat_cast(frame * m.own()))));
}

void mirrorHingeVector(const Mirroring& m)
{
    const bool hasNode = m.field("OrientationNode")[key::boneName].integer() != 0;
    const Reflection axes = hasNode ? m.linked("OrientationNode") : m.own();
    m.rotation("HingeLocalOffsetRotation", m.own(), m.own());
    for (const char* pivot : {"HingeLocalOffsetPosition", "LocalRotationOffset"})
        m.vector(pivot, m.own());
    for (const char* direction : {"ReferenceAxis", "LocalGravityAxis"})
        m.vector(direction, axes);
    for (const char* axis : {"HingeAxis", "LocalRotationAxis"})
        m.vector(axis, -axes);
}

void mirrorLookAtAxes(const Mirroring& m, std::string_view aim, std::string_view up,
                      const std::optional<Reflection>& upFrame)
{
    const auto reverse = [&](std::string_view name) {
        m.set(name, m.axis(name) + int64_t(m.field(name).integer() < 3 ? 3 : 0));
    };
    const Vec3 signs = m.signsOf(m.own());
    const int second = m.axis("SourceAxis");
    const double upSign = upFrame ? (*upFrame)[m.axis(up)][m.axis(up)] : 1;
    m.require(std::abs(upSign) > 0.999);
    if (signs[m.axis(aim)] < 0)
        reverse(aim);
    if (signs[second] * upSign > 0)
        return;
    // For half of the pairs the game takes the second axis's sign from the up node's field.
    if (m.axis(aim) < second)
        reverse("SourceAxis");
    else if (!upFrame || m.axis(up) == second)
        m.set(up, int64_t(m.field(up).integer() == second + 3 ? second : second + 3));
    else
        m.require(false);
}

Mirroring::Rule modifierRuleFor(std::string_view className)
{
    static const std::unordered_map<std::string_view, Mirroring::Rule> rules{
        {"BallJointBoneModifier", ballJoint},
        {"HingeBoneModifier", hinge},
        {"HingeVectorBoneModifier", mirrorHingeVector},
        {"PendulumBoneModifier", linksOnly},
        {"SpringBoxModifier", springBox},
        {"RotationConstraintModifier", rotationConstraint},
        {"PositionConstraintBoneModifier", mirrorPosition},
        {"OrientationConstraintBoneModifier", orientation},
        {"SplineConstraintModifier", linksOnly},
        {"MaxLookAtBoneModifier", maxLookAt},
        {"AnvilLookAtBoneModifier", olderLookAt},
        {"LookAtBoneModifier", olderLookAt},
        {"FollowBoneModifier", copiedRotation},
        {"RollBoneModifier", roll},
        {"CompressBoneModifier", compress},
        {"StretchBoneModifier", linksOnly},
        {"RotationExpressionModifier", rotationExpression},
        {"RotationPasteModifier", copiedRotation},
        {"FXBoneModifier", linksOnly},
    };
    const auto found = rules.find(className);
    return found == rules.end() ? nullptr : found->second;
}

} // namespace rigsmith::rigging
