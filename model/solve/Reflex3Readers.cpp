#include "model/solve/Reflex3Readers.h"

#include "model/core/Euler.h"
#include "model/core/Text.h"
#include "model/solve/Rules.h"

namespace rigsmith::solve {
namespace {

using anvil::Field;
using anvil::key::targets;
using Need = Source::Need;

/// A value for each of X, Y and Z, stored as a list or a vector.
Vec3 perAxis(const Source& source, std::string_view name, const Vec3& fallback)
{
    const anvil::Numbers numbers = source.numbers(name);
    return numbers.size() >= 3   ? Vec3(numbers[0], numbers[1], numbers[2])
           : numbers.size() == 1 ? Vec3(numbers[0])
                                 : fallback;
}

/// For each axis, the number of `values` on the axis that `axes` names.
Vec3 remapped(const Vec3& values, const Vec3& axes)
{
    const glm::ivec3 from(glm::clamp(axes, 0.0, 2.0));
    return {values[from.x], values[from.y], values[from.z]};
}

Vec3 clampedWhere(const Vec3& enabled, const Vec3& value, const Vec3& low, const Vec3& high)
{
    return glm::mix(value, glm::max(low, glm::min(value, high)), glm::notEqual(enabled, Vec3()));
}

Solvers readAttachment(const Source& source)
{
    struct Anchor {
        Target target;
        Transform offset;
        int mask;
    };
    const std::vector<Target> read = source.targets(targets);
    std::vector<Anchor> anchors;
    for (const Field& item : source.field(targets).children())
        anchors.push_back({read[anchors.size()], source.within(item).transform("PreSkinTransform"),
                           int(std::fmod(source.within(item).number("AffectMask"), 4))});
    return just(stateless(jointsOf(read), [anchors, out = Output{source.owner()}](Rig& rig, const Step&) {
        Transform result = rig.world()[out.joint];
        Vec2 total; // Of the weights so far, for position and rotation.
        for (const auto& [target, offset, mask] : anchors) {
            const Transform proposed = rig.world()[target.joint] * offset;
            if ((mask & 1) != 0 && target.weight > 0)
                result.position =
                    glm::mix(result.position, proposed.position, target.weight / (total.x += target.weight));
            if ((mask & 2) != 0 && target.weight > 0)
                result.rotation = glm::slerp(result.rotation, proposed.rotation,
                                             target.weight / (total.y += target.weight));
        }
        out.setWorld(rig, result);
    }));
}

Solvers readLookAt(const Source& source)
{
    const std::vector<Target> aimed = source.targets(targets);
    MaxLookAt look{source.choice("LookAtAxis", 6), source.choice("SourceAxis", 6),
                   source.choice("UpNodeAxis", 6), source.choice("AlignType", 3),
                   source.flag("UseWorldAsUpnode") ? -1 : source.joint("UpNode", Need::Optional)};
    if (look.aimAxis % 3 == look.secondAxis % 3)
        source.skipQuietly(Text::tr("Its two axes are the same line, so it does nothing."));
    const Quat offset = source.flag("UseInitialOffset") ? source.rotation("Offset") : Quat();
    return just(stateless(jointsOf(aimed), [=, out = Output{source.owner()}](Rig& rig, const Step&) {
        if (const auto point = meanPosition(rig.world(), aimed))
            out.setWorld(
                rig, {rig.world()[out.joint].position, look.rotationFor(rig, out.joint, *point) * offset});
    }));
}

Solvers readHingeVector(const Source& source)
{
    const auto pair = [&](std::string_view flag, std::string_view first, std::string_view second) {
        return source.flag(flag) ? std::optional(Vec2(source.number(first), source.number(second)))
                                 : std::nullopt;
    };
    Flap flap{source.vector("LocalRotationOffset"), unitOr(source.vector("LocalGravityAxis"), unitX),
              unitOr(source.vector("LocalRotationAxis"), unitZ),
              pair("UsingAngleWeight", "StartAngle", "EndAngle"),
              pair("UsingDistanceWeight", "MinDistance", "MaxDistance")};
    flap.range = pair("UsingAngleClamp", "MinAngle", "MaxAngle").value_or(flap.range);
    flap.spheres = source.targets(targets);
    return just(flapSolver({source.owner()}, std::move(flap)));
}

Solvers readRotationExpression(const Source& source)
{
    const int target = source.joint("Target", Need::Required);
    const Source info = source.field("Info") ? source.within(source.field("Info")) : source;
    const Source limits = source.within(source.field("LimitInfo"));
    const Vec3 limited = perAxis(limits, "Enable", {});
    const Vec3 low = limited == Vec3() ? Vec3() : limits.vector("Minimum");
    const Vec3 high = limited == Vec3() ? Vec3() : limits.vector("Maximum");
    const Vec3 start = info.vector("InitialLocalRotationEuler") + info.vector("OffsetRotationEuler");
    const Vec3 enabled = perAxis(info, "Enable", Vec3(1));
    const Vec3 axes = perAxis(info, "TargetAxes", {0, 1, 2});
    const Vec3 factors = info.vector("Multiply");
    const Vec3 zero = target >= 0 && info.flag("KeepInitialOffset")
                          ? toEuler(source.skeleton().restLocal()[target].rotation)
                          : Vec3();
    return just(stateless({target}, [=, out = Output{source.owner()}](Rig& rig, const Step&) {
        Vec3 turned = toEuler(rig.local()[target].rotation) - zero;
        turned -= 2 * pi * glm::round(turned / (2 * pi));
        const Vec3 driven = clampedWhere(limited, start + factors * remapped(turned, axes), low, high);
        const Transform& own = rig.local()[out.joint];
        out.setLocal(rig, {own.position, fromEuler(glm::mix(toEuler(own.rotation), driven,
                                                            glm::notEqual(enabled, Vec3())))});
    }));
}

Solvers readPositionExpression(const Source& source)
{
    const int target = source.joint("Target", Need::Required);
    const Vec3 zero = source.vector("InitialTargetPosition");
    const Vec3 factors = source.vector("Multiply");
    const Vec3 axes = perAxis(source, "TargetAxis", {0, 1, 2});
    const Vec3 limited = perAxis(source, "EnableLimit", {});
    const Vec3 low = limited == Vec3() ? Vec3() : source.vector("LimitMin");
    const Vec3 high = limited == Vec3() ? Vec3() : source.vector("LimitMax");
    return just(stateless({target}, [=, out = Output{source.owner()}](Rig& rig, const Step&) {
        const Vec3 moved = rig.skeleton().restLocal()[out.joint].position +
                           factors * remapped(rig.local()[target].position - zero, axes);
        out.setLocal(rig, {clampedWhere(limited, moved, low, high), rig.local()[out.joint].rotation});
    }));
}

Solvers readOffset(const Source& source)
{
    std::vector<std::pair<int, Vec3>> shifts;
    for (const Field& item : source.items(targets))
        shifts.emplace_back(source.jointOf(item, targets, Need::Moved),
                            source.within(item).vector("OffsetA"));
    return just(stateless({}, [shifts](Rig& rig, const Step&) {
        for (const auto& [joint, shift] : shifts)
            Output{joint}.setLocal(rig, {rig.local()[joint].position + shift, rig.local()[joint].rotation});
    }));
}

} // namespace

Solvers readConstraint(reflex3::Type type, const Source& source)
{
    using enum reflex3::Type;
    const auto usesOffset = [&] { return source.flag("UseInitialOffset"); };
    switch (type) {
    case Attachment: return readAttachment(source);
    case BallJoint: return readPoseDriver(source, false);
    case DoubleBallJoint: return readPoseDriver(source, true);
    case BoundingVolume: return readBoundingVolume(source);
    case HingeVector: return readHingeVector(source);
    case LookAt: return readLookAt(source);
    case Measurement: return readMeasurement(source);
    case Physics: return readPhysics(source);
    case RotationExpression: return readRotationExpression(source);
    case PositionExpression: return readPositionExpression(source);
    case Cloth: return readCloth(source);
    case Offset: return readOffset(source);
    case Position:
        return just(positionSolver({source.owner()}, source.targets(targets),
                                   usesOffset() ? source.vector("Offset") : Vec3()));
    case Orientation:
        return just(orientationSolver({source.owner()}, source.targets(targets),
                                      usesOffset() ? source.rotation("Offset") : Quat(),
                                      source.flag("UseLocalTransform")));
    case ConstraintList: break; // Its members are constraints of their own.
    }
    return {};
}

} // namespace rigsmith::solve
