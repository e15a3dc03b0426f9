#include "model/core/Euler.h"
#include "model/core/Text.h"
#include "model/solve/Guides.h"
#include "model/solve/Readers.h"
#include "model/solve/Stateless.h"

#define GLM_ENABLE_EXPERIMENTAL
#include <glm/gtx/spline.hpp>

namespace rigsmith::solve {
namespace {

using Need = SettingsReader::Need;

/// Before Unity no offset is stored, so the flag is taken to keep the one that the bone has at rest.
Vec3 readPositionOffset(const SettingsReader& settings, std::span<const Target> targets)
{
    if (settings.field("Offset"))
        return settings.vector("Offset");
    settings.note(
        Text::tr("The file stores no offset, so the preview keeps the one that the bone has at rest."));
    return restOffsetFrom(settings.skeleton(), settings.owner(), targets).value_or(Vec3());
}

Solvers readPosition(const SettingsReader& settings)
{
    const std::vector<Target> targets = settings.blendedTargets();
    const Vec3 offset =
        settings.flag(anvil::key::keepOffset) ? readPositionOffset(settings, targets) : Vec3();
    return just(positionSolver(settings.output(), targets, offset));
}

Solvers readOrientation(const SettingsReader& settings)
{
    const Quat offset = settings.flag(anvil::key::keepOffset) ? settings.rotation("Offset") : Quat();
    return just(orientationSolver(settings.output(), settings.blendedTargets(), offset));
}

/// A Catmull-Rom curve through the joints, from 0 to 1. Past each end it carries straight on.
Vec3 onCurve(const Rig& rig, std::span<const int> joints, double parameter)
{
    const int last = int(joints.size()) - 1;
    const auto point = [&](int i) {
        const auto at = [&](int k) { return rig.world()[joints[k]].position; };
        return i < 0 ? 2.0 * at(0) - at(1) : i > last ? 2.0 * at(last) - at(last - 1) : at(i);
    };
    const int span = std::clamp(int(parameter * last), 0, last - 1);
    return glm::catmullRom(point(span - 1), point(span), point(span + 1), point(span + 2),
                           parameter * last - span);
}

Solvers readSpline(const SettingsReader& settings)
{
    const std::vector<int> joints = jointsOf(settings.targets(anvil::key::targets));
    if (joints.size() < 2)
        settings.skip(Text::tr("A curve needs at least two bones in Targets."));
    const double parameter = std::clamp(settings.number("Parameter"), 0.0, 1.0);
    const auto rule = [=, out = settings.output()](Rig& rig, const Step&) {
        const Quat now = rig.world()[out.joint].rotation;
        const Vec3 tangent = unitOr(
            onCurve(rig, joints, parameter + 1e-5) - onCurve(rig, joints, parameter - 1e-5), now * unitX);
        out.setWorld(rig, {onCurve(rig, joints, parameter), shortestArc(now * unitX, tangent) * now});
    };
    return just(stateless({}, rule, [=](const Rig& rig, Guides& guides) {
        std::vector<Vec3> curve(33);
        for (size_t i = 0; i < curve.size(); ++i)
            curve[i] = onCurve(rig, joints, double(i) / 32);
        guides.line(Guides::Ink::Target, std::move(curve));
    }));
}

void skipIfCoincident(const SettingsReader& settings, int first, int second)
{
    if (first % 3 == second % 3)
        settings.skipQuietly(Text::tr("Its two axes are the same line, so it does nothing."));
}

Solvers readMaxLookAt(const SettingsReader& settings)
{
    const int target = settings.joint("LookAtBone", Need::Any);
    MaxLookAt look{.aimAxis = settings.choice("LookAtUsedAxis", 6),
                   .secondAxis = settings.choice("SourceAxis", 6),
                   .upAxis = settings.choice("UpUsedAxis", 6),
                   .upControl = settings.choice("UpNodeControl", 3),
                   .upNode = settings.joint("UpNode", Need::Optional)};
    look.upNodeIsTarget = look.upNode == target;
    skipIfCoincident(settings, look.aimAxis, look.secondAxis);
    return just(stateless({target, look.upNode}, [=, out = settings.output()](Rig& rig, const Step&) {
        out.setWorld(rig, {rig.world()[out.joint].position,
                           look.rotationFor(rig, out.joint, rig.world()[target].position)});
    }));
}

/// What the two older look-ats share.
struct LookAt {
    Output output;
    int target;
    Vec3 offset;
    int aimAxis;
    int upAxis;
    bool startsFromModified;

    LookAt(const SettingsReader& settings, std::string_view upField)
        : output(settings.output()),
          target(settings.joint("LookAtBone", Need::Another)),
          offset(settings.vector("LookAtPosOffset")),
          aimAxis(settings.choice("LookAtUsedAxis", 3)),
          upAxis(settings.choice(upField, 3)),
          startsFromModified(settings.flag("UseModifiedBoneMatrix"))
    {
        skipIfCoincident(settings, aimAxis, upAxis);
    }

    Quat reference(const Rig& rig, const Step& step) const
    {
        return startsFromModified
                   ? rig.world()[output.joint].rotation
                   : rig.parentWorld(output.joint).rotation * step.animated[output.joint].rotation;
    }

    Vec3 toTarget(const Rig& rig) const
    {
        return unitOr(rig.world()[target] * offset - rig.world()[output.joint].position, {});
    }

    void aim(Rig& rig, const Vec3& direction, const Vec3& hint) const
    {
        if (const Vec3 side = glm::cross(hint, direction); glm::length(side) > 1e-6)
            output.setWorld(
                rig, {rig.world()[output.joint].position,
                      withAxes(aimAxis, direction, upAxis, glm::cross(direction, glm::normalize(side)))});
    }
};

Solvers readLookAt(const SettingsReader& settings)
{
    const LookAt look(settings, "UpAxis");
    return just(stateless({look.target}, [look](Rig& rig, const Step& step) {
        look.aim(rig, look.toTarget(rig), look.reference(rig, step) * unitZ);
    }));
}

Solvers readAnvilLookAt(const SettingsReader& settings)
{
    const LookAt look(settings, "ParentUpAxis");
    const Vec2 stops(settings.radians("MinAngle"), settings.radians("MaxAngle"));
    const Vec3 clampedAxis = unitAxis(settings.choice("ClampedRotationAxis", 3));
    const Vec3 zero = settings.vector("ClampedRotationReferenceVector");
    return just(stateless({look.target}, [=](Rig& rig, const Step& step) {
        const Quat frame = look.reference(rig, step);
        Vec3 direction = look.toTarget(rig);
        if (stops != Vec2()) {
            const double angle = signedAngle(frame * zero, direction, frame * clampedAxis);
            direction =
                glm::angleAxis(std::max(stops.x, std::min(angle, stops.y)) - angle, frame * clampedAxis) *
                direction;
        }
        look.aim(rig, direction, rig.parentWorld(look.output.joint).rotation * unitAxis(look.upAxis));
    }));
}

Solvers readFollow(const SettingsReader& settings)
{
    const int leader = settings.joint("AssociatedBone", Need::Another);
    return just(stateless({leader}, [=, out = settings.output()](Rig& rig, const Step&) {
        out.setWorld(rig, rig.world()[leader]);
    }));
}

Solvers readRotationPaste(const SettingsReader& settings)
{
    const int leader = settings.joint("LinkedBone", Need::Another);
    return just(stateless({leader}, [=, out = settings.output()](Rig& rig, const Step&) {
        out.setWorld(rig, {rig.world()[out.joint].position, rig.world()[leader].rotation});
    }));
}

Solvers readRoll(const SettingsReader& settings)
{
    const int from = settings.joint("SourceBone", Need::Another);
    const int type = settings.choice("RollBoneType", 4);
    const double factor = settings.number("RollFactor");
    return just(stateless({from}, [=, out = settings.output()](Rig& rig, const Step&) {
        const Vec3 read = toEuler(rig.local()[from].rotation);
        Vec3 own = toEuler(rig.local()[out.joint].rotation);
        const double sign = std::abs(read.y) > pi / 2 || std::abs(read.z) > pi / 2 ? -1 : 1;
        own.x =
            type % 2 == 0 ? -(1 - factor) * read.x : sign * factor * (read.x + (type == 1 ? pi : -pi) / 2);
        out.setLocal(rig, {rig.local()[out.joint].position, fromEuler(own)});
    }));
}

Solvers readCompress(const SettingsReader& settings)
{
    const int first = settings.joint("OffsetBone1", Need::Another);
    const int second = settings.joint("OffsetBone2", Need::Another);
    const Transform firstOffset{settings.vector("PosOffset1"), settings.rotation("RotOffset1")};
    const Transform secondOffset{settings.vector("PosOffset2"), settings.rotation("RotOffset2")};
    const auto share = [&](std::string_view flag, std::string_view influence) {
        return settings.flag(flag) ? std::optional(settings.number(influence)) : std::nullopt;
    };
    const auto position = share("UsePosition", "PositionInfluence1");
    const auto rotation = share("UseRotation", "RotationInfluence1");
    return just(stateless({first, second}, [=, out = settings.output()](Rig& rig, const Step&) {
        const Transform a = rig.world()[first] * firstOffset;
        const Transform b = rig.world()[second] * secondOffset;
        const Transform& now = rig.world()[out.joint];
        out.setWorld(
            rig, {position ? glm::mix(b.position, a.position, *position) : now.position,
                  rotation ? glm::normalize(glm::slerp(b.rotation, a.rotation, *rotation)) : now.rotation});
    }));
}

Solvers readStretch(const SettingsReader& settings)
{
    const int target = settings.joint("TargetBone", Need::Another);
    const auto rest = settings.skeleton().restGlobal();
    const double restLength =
        target < 0 ? 1 : glm::distance(rest[target].position, rest[settings.owner()].position);
    if (restLength < 1e-5)
        settings.skip(Text::tr("The target is at the bone's own joint, so there is no length to stretch."));
    return just(stateless({target}, [=, out = settings.output()](Rig& rig, const Step& step) {
        const Transform now = rig.world()[out.joint];
        const Vec3 reach = rig.world()[target].position - now.position;
        step.stretch[out.joint] =
            glm::mix(1.0, glm::length(reach) / restLength, std::clamp(out.weight, 0.0, 1.0));
        out.setWorld(rig,
                     {now.position,
                      shortestArc(now.rotation * unitX, unitOr(reach, now.rotation * unitX)) * now.rotation});
    }));
}

Solvers readRotationExpression(const SettingsReader& settings)
{
    const int linked = settings.joint("LinkedBone", Need::Another);
    const Vec3 axis = unitAxis(settings.choice("AxisConstraint", 3));
    const double offset = settings.radians("InitialOffset");
    return just(stateless({linked}, [=, out = settings.output()](Rig& rig, const Step&) {
        const auto rest = rig.skeleton().restLocal();
        const double angle =
            offset + twistAbout(glm::conjugate(rest[linked].rotation) * rig.local()[linked].rotation, axis);
        out.setLocal(
            rig, {rig.local()[out.joint].position, rest[out.joint].rotation * glm::angleAxis(angle, axis)});
    }));
}

} // namespace

std::span<const Reader> constraintReaders()
{
    static constexpr auto readers = std::to_array<Reader>({
        {"PositionConstraintBoneModifier", readPosition},
        {"OrientationConstraintBoneModifier", readOrientation},
        {"SplineConstraintModifier", readSpline},
        {"MaxLookAtBoneModifier", readMaxLookAt},
        {"AnvilLookAtBoneModifier", readAnvilLookAt},
        {"LookAtBoneModifier", readLookAt},
        {"FollowBoneModifier", readFollow},
        {"RollBoneModifier", readRoll},
        {"CompressBoneModifier", readCompress},
        {"StretchBoneModifier", readStretch},
        {"RotationExpressionModifier", readRotationExpression},
        {"RotationPasteModifier", readRotationPaste},
    });
    return readers;
}

} // namespace rigsmith::solve
