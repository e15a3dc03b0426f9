#include "model/rigging/Mirroring.h"

#include <unordered_map>

namespace rigsmith::rigging {
namespace {

using namespace anvil;

/// Every solid is its own mirror image in its Y. A plane is not in its Z.
const Reflection withinSolid = diagonal({1, -1, 1});

void physics(const Mirroring& m)
{
    const Vec3 signs = m.signsOf(m.own());
    m.require(m.flag("IsGravityLocal") ? signs.z > 0
                                       : !m.flag("UseGravityNode") || m.linked("GravityNode")[2][2] > 0.999);
    m.swingFrame();
    m.vector("SwingAxis", m.own());
    m.range("SwingYMin", "SwingYMax", 1);
    m.range("SwingZMin", "SwingZMax", 2);
    m.box("SlideMin", "SlideMax", m.own());
    for (int axis = 0; axis < 3; ++axis) {
        if (const std::string slide = std::string("Slide") + "XYZ"[axis]; signs[axis] < 0)
            m.reverseRange(slide + "Min", slide + "Max");
    }
}

void cloth(const Mirroring& m)
{
    m.vector("Gravity", m.linked("GravityNode"));
    for (const Mirroring& collider : m.items("Colliders"))
        collider.matrix("Offset", collider.named().own, withinSolid);
    const std::vector<Mirroring> outputs = m.items("Outputs");
    const std::vector<Mirroring> limits = m.items("LimitArrays");
    for (size_t i = 0; i < std::min(outputs.size(), limits.size()); ++i)
        limits[i].matrix("Offset", outputs[i].named().own, withinSolid);
}

void attachment(const Mirroring& m)
{
    m.matrix("PreSkinTransform", m.own(), m.own());
    for (const Mirroring& target : m.items(key::targets))
        target.matrix("PreSkinTransform", target.named().own, m.own());
}

void orientationConstraint(const Mirroring& m)
{
    mirrorOrientation(m, "UseInitialOffset");
}

void lookAt(const Mirroring& m)
{
    const Reflection upFrame = m.flag("UseWorldAsUpnode") ? m.world() : m.linked("UpNode");
    const bool followsAxis = m.field("AlignType").integer() == 1;
    mirrorLookAtAxes(m, "LookAtAxis", "UpNodeAxis", followsAxis ? std::optional(upFrame) : std::nullopt);
    m.rotation("Offset", m.own(), m.own());
}

void boundingVolume(const Mirroring& m)
{
    constexpr int64_t sphere = 0;
    constexpr int64_t plane = 3;
    m.angle("LookAtOffset", 2);
    for (const Mirroring& volume : m.items(key::targets)) {
        const int64_t shape = volume.field("Type").integer();
        // Outside a plane that faces the other way is inside this one.
        if (shape != sphere && m.signsOf(volume.named().own).z < 0 && shape == plane)
            volume.set("CollisionMode", int64_t(!volume.flag("CollisionMode")));
    }
}

void storedPose(const Mirroring& pose, const BoneReflections& bone)
{
    pose.vector("Position", bone.parent);
    pose.rotation("Rotation", bone.own, bone.own);
}

void poseDriver(const Mirroring& m)
{
    for (const std::string limb : {"", "0", "1"}) {
        if (!m.field("Socket" + limb))
            continue;
        for (const Mirroring& facet :
             (limb.empty() ? m : m.within(m.field("ConvexHull" + limb))).items("Facets")) {
            m.require(!facet.field("Vertices"));
            for (const char* corner : {"Vertex0", "Vertex1", "Vertex2"})
                facet.vector(corner, m.linked("Socket" + limb));
        }
    }
    for (const Mirroring& bone : m.items("ConstrainedObjects")) {
        for (const Mirroring& pose : bone.items("Poses"))
            storedPose(pose, bone.named());
    }
}

void measurement(const Mirroring& m)
{
    for (const Mirroring& bone : m.items("ConstrainedObjects"))
        storedPose(bone, bone.named());
    for (const Mirroring& measure : m.items("Measurements")) {
        const int64_t type = measure.field("MeasurementType").integer();
        if (type < 1 || type > 3)
            continue;
        const auto axis = int(type - 1);
        const double agreement =
            measure.linked("FirstTarget")[axis][axis] * measure.linked("SecondTarget")[axis][axis];
        m.require(std::abs(agreement) > 0.999);
        if (agreement < 0) {
            measure.reverseRange("MinimumRange", "MaximumRange", pi);
            measure.set("Inverted", !measure.flag("Inverted"));
        }
    }
}

/// For each of X, Y and Z, the one of `signs` on the axis that the list says is read.
Vec3 signsRead(const Field& axes, const Vec3& signs)
{
    Vec3 read = signs;
    const std::vector<Field> items = axes.children();
    for (size_t i = 0; i < std::min<size_t>(items.size(), 3); ++i)
        read[int(i)] = signs[int(std::clamp<int64_t>(items[i].integer(), 0, 2))];
    return read;
}

void rotationExpressionConstraint(const Mirroring& m)
{
    const EulerMap own = m.eulerMapOf(m.owner());
    const EulerMap target = m.eulerMapOf(m.bone("Target"));
    m.require(m.flag("KeepInitialOffset") || glm::length(target.shift) < 1);
    m.set("InitialLocalRotationEuler", own.signs * m.vectorIn("InitialLocalRotationEuler") + own.shift);
    m.vector("OffsetRotationEuler", diagonal(own.signs));
    m.vector("Multiply", diagonal(own.signs * signsRead(m.field("TargetAxes"), target.signs)));
    m.box("Minimum", "Maximum", diagonal(own.signs), own.shift);
}

void positionExpression(const Mirroring& m)
{
    const Vec3 own = m.signsOf(m.owner().parent);
    const Vec3 target = m.signsOf(m.bone("Target").parent);
    m.vector("InitialTargetPosition", diagonal(target));
    m.vector("Multiply", diagonal(own * signsRead(m.field("TargetAxis"), target)));
    m.box("LimitMin", "LimitMax", diagonal(own));
}

void offset(const Mirroring& m)
{
    for (const Mirroring& target : m.items(key::targets))
        target.vector("OffsetA", target.named().parent);
}

} // namespace

Mirroring::Rule reflex3RuleFor(std::string_view className)
{
    static const std::unordered_map<std::string_view, Mirroring::Rule> rules{
        {"Reflex3Physics", physics},
        {"Reflex3PhysicsRecord", physics},
        {"Reflex3Cloth", cloth},
        {"Reflex3Attachment", attachment},
        {"Reflex3Position", mirrorPosition},
        {"Reflex3Orientation", orientationConstraint},
        {"Reflex3LookAt", lookAt},
        {"Reflex3HingeVector", mirrorHingeVector},
        {"Reflex3BoundingVolume", boundingVolume},
        {"Reflex3BallJoint", poseDriver},
        {"Reflex3DoubleBallJoint", poseDriver},
        {"Reflex3Measurement", measurement},
        {"Reflex3RotationExpression", rotationExpressionConstraint},
        {"Reflex3PositionExpression", positionExpression},
        {"Reflex3Offset", offset},
    };
    const auto found = rules.find(className);
    return found == rules.end() ? nullptr : found->second;
}

} // namespace rigsmith::rigging
