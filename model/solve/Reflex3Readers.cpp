#include "model/solve/Reflex3Readers.h"

#include "model/core/Euler.h"
#include "model/core/Text.h"
#include "model/solve/Stateless.h"

namespace rigsmith::solve {
namespace {

using anvil::Field;
using anvil::key::targets;
using Need = SettingsReader::Need;

/// A value for each of X, Y and Z, stored as a list or a vector.
Vec3 perAxis(const SettingsReader& settings, std::string_view name, const Vec3& fallback)
{
    const anvil::Numbers numbers = settings.numbers(name);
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

Solvers readAttachment(const SettingsReader& settings)
{
    struct Anchor {
        Target target;
        Transform offset;
        int mask;
    };
    const std::vector<Target> read = settings.targets(targets);
    std::vector<Anchor> anchors;
    for (const Field& item : settings.field(targets).children())
        anchors.push_back({read[anchors.size()], settings.within(item).transform("PreSkinTransform"),
                           int(std::fmod(settings.within(item).number("AffectMask"), 4))});
    const Transform afterwards =
        settings.field("PreSkinTransform") ? settings.transform("PreSkinTransform") : Transform{};
    return just(stateless(jointsOf(read), [anchors, afterwards, out = Output{settings.owner()}](Rig& rig,
                                                                                                const Step&) {
        Transform result = rig.world()[out.joint];
        double positionTotal = 0;
        double rotationTotal = 0;
        for (const auto& [target, offset, mask] : anchors) {
            const Transform proposed = rig.world()[target.joint] * offset;
            if ((mask & 1) != 0 && target.weight > 0) {
                positionTotal += target.weight;
                result.position = glm::mix(result.position, proposed.position, target.weight / positionTotal);
            }
            if ((mask & 2) != 0 && target.weight > 0) {
                rotationTotal += target.weight;
                result.rotation =
                    glm::slerp(result.rotation, proposed.rotation, target.weight / rotationTotal);
            }
        }
        out.setWorld(rig, result * afterwards);
    }));
}

Solvers readLookAtConstraint(const SettingsReader& settings)
{
    const std::vector<Target> aimed = settings.blendedTargets();
    const MaxLookAt look{
        .aimAxis = settings.choice("LookAtAxis", 6),
        .secondAxis = settings.choice("SourceAxis", 6),
        .upAxis = settings.choice("UpNodeAxis", 6),
        .upControl = settings.choice("AlignType", 3),
        .upNode = settings.flag("UseWorldAsUpnode") ? -1 : settings.joint("UpNode", Need::Optional)};
    if (look.aimAxis % 3 == look.secondAxis % 3)
        settings.skipQuietly(Text::tr("Its two axes are the same line, so it does nothing."));
    const Quat offset = settings.flag("UseInitialOffset") ? settings.rotation("Offset") : Quat();
    return just(stateless(jointsOf(aimed), [=, out = Output{settings.owner()}](Rig& rig, const Step&) {
        if (const auto point = meanPosition(rig.world(), aimed))
            out.setWorld(
                rig, {rig.world()[out.joint].position, look.rotationFor(rig, out.joint, *point) * offset});
    }));
}

Solvers readHingeVectorConstraint(const SettingsReader& settings)
{
    const auto pair = [&](std::string_view flag, std::string_view first, std::string_view second) {
        return settings.flag(flag) ? std::optional(Vec2(settings.number(first), settings.number(second)))
                                   : std::nullopt;
    };
    Flap flap{.pivot = settings.vector("LocalRotationOffset"),
              .direction = unitOr(settings.vector("LocalGravityAxis"), unitX),
              .axis = unitOr(settings.vector("LocalRotationAxis"), unitZ),
              .angleRamp = pair("UsingAngleWeight", "StartAngle", "EndAngle"),
              .distanceRamp = pair("UsingDistanceWeight", "MinDistance", "MaxDistance")};
    flap.range = pair("UsingAngleClamp", "MinAngle", "MaxAngle").value_or(flap.range);
    flap.spheres = settings.targets(targets);
    return just(
        flapSolver({settings.owner()}, std::move(flap), settings.joint("OrientationNode", Need::Optional)));
}

/// -1 where the flag says that there is none.
int readExpressionTarget(const SettingsReader& settings, std::string_view flag)
{
    return settings.field(flag) && !settings.flag(flag) ? -1 : settings.joint("Target", Need::Another);
}

Solvers readRotationExpressionConstraint(const SettingsReader& settings)
{
    const int target = readExpressionTarget(settings, "TargetSet");
    const SettingsReader info = settings.field("Info") ? settings.within(settings.field("Info")) : settings;
    const SettingsReader limits = settings.within(settings.field("LimitInfo"));
    if (perAxis(info, "MathsEnable", {}) != Vec3() || perAxis(limits, "MathsEnable", {}) != Vec3())
        settings.note(Text::tr("What the Maths fields do is unknown, so the preview leaves them out."));
    const Vec3 limited = perAxis(limits, "Enable", {});
    const Vec3 low = limited == Vec3() ? Vec3() : limits.vector("Minimum");
    const Vec3 high = limited == Vec3() ? Vec3() : limits.vector("Maximum");
    const Vec3 start = info.vector("InitialLocalRotationEuler") + info.vector("OffsetRotationEuler");
    const Vec3 enabled = perAxis(info, "Enable", Vec3(1));
    const Vec3 axes = perAxis(info, "TargetAxes", {0, 1, 2});
    const Vec3 factors = info.vector("Multiply");
    const Vec3 zero = target >= 0 && info.flag("KeepInitialOffset")
                          ? toEuler(settings.skeleton().restLocal()[target].rotation)
                          : Vec3();
    return just(stateless({target}, [=, out = Output{settings.owner()}](Rig& rig, const Step&) {
        Vec3 turned = target < 0 ? Vec3() : toEuler(rig.local()[target].rotation) - zero;
        turned -= 2 * pi * glm::round(turned / (2 * pi));
        const Vec3 driven = clampedWhere(limited, start + factors * remapped(turned, axes), low, high);
        const Transform& own = rig.local()[out.joint];
        out.setLocal(rig, {own.position, fromEuler(glm::mix(toEuler(own.rotation), driven,
                                                            glm::notEqual(enabled, Vec3())))});
    }));
}

Solvers readPositionExpression(const SettingsReader& settings)
{
    const int target = readExpressionTarget(settings, "HasTarget");
    const bool isAdditive = settings.field("AdditiveMode") && settings.flag("AdditiveMode");
    const Vec3 zero = settings.vector("InitialTargetPosition");
    const Vec3 factors = settings.vector("Multiply");
    const Vec3 axes = perAxis(settings, "TargetAxis", {0, 1, 2});
    const Vec3 limited = perAxis(settings, "EnableLimit", {});
    const Vec3 low = limited == Vec3() ? Vec3() : settings.vector("LimitMin");
    const Vec3 high = limited == Vec3() ? Vec3() : settings.vector("LimitMax");
    return just(stateless({target}, [=, out = Output{settings.owner()}](Rig& rig, const Step&) {
        const Vec3 start = (isAdditive ? rig.local() : rig.skeleton().restLocal())[out.joint].position;
        const Vec3 shift = target < 0 ? Vec3() : rig.local()[target].position - zero;
        const Vec3 moved = start + factors * remapped(shift, axes);
        out.setLocal(rig, {clampedWhere(limited, moved, low, high), rig.local()[out.joint].rotation});
    }));
}

Solvers readOffset(const SettingsReader& settings)
{
    std::vector<std::pair<int, Vec3>> shifts;
    for (const Field& item : settings.items(targets))
        shifts.emplace_back(settings.jointOf(item, targets, Need::Any),
                            settings.within(item).vector("OffsetA"));
    return just(stateless({}, [shifts](Rig& rig, const Step&) {
        for (const auto& [joint, shift] : shifts)
            Output{joint}.setLocal(rig, {rig.local()[joint].position + shift, rig.local()[joint].rotation});
    }));
}

} // namespace

Solvers readConstraint(reflex3::Type type, const SettingsReader& settings)
{
    using enum reflex3::Type;
    const auto usesOffset = [&] { return settings.flag("UseInitialOffset"); };
    switch (type) {
    case Attachment: return readAttachment(settings);
    case BallJoint: return readPoseDriver(settings, false);
    case DoubleBallJoint: return readPoseDriver(settings, true);
    case BoundingVolume: return readBoundingVolume(settings);
    case HingeVector: return readHingeVectorConstraint(settings);
    case LookAt: return readLookAtConstraint(settings);
    case Measurement: return readMeasurement(settings);
    case Physics: return readPhysics(settings);
    case RotationExpression: return readRotationExpressionConstraint(settings);
    case PositionExpression: return readPositionExpression(settings);
    case Cloth: return readCloth(settings);
    case Offset: return readOffset(settings);
    case Position:
        return just(positionSolver({settings.owner()}, settings.blendedTargets(),
                                   usesOffset() ? settings.vector("Offset") : Vec3()));
    case Orientation:
        return just(orientationSolver({settings.owner()}, settings.blendedTargets(),
                                      usesOffset() ? settings.rotation("Offset") : Quat(),
                                      settings.flag("UseLocalTransform")));
    case ConstraintList: break; // Its members are constraints of their own.
    }
    return {};
}

} // namespace rigsmith::solve
