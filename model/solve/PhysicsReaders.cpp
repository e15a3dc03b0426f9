#include "model/core/Euler.h"
#include "model/core/Text.h"
#include "model/solve/Hinge.h"
#include "model/solve/Readers.h"
#include "model/solve/Rules.h"
#include "model/solve/Spring.h"
#include "model/solve/Swing.h"

namespace rigsmith::solve {
namespace {

using anvil::Field;
using Need = Source::Need;

std::vector<Collider> readCapsules(const Source& source, const Field& ragdoll)
{
    std::vector<Collider> capsules;
    for (const std::string_view list : {"Capsules", "ExternalCapsules"}) {
        for (const Field& item : ragdoll[list].children()) {
            const Source shape = source.within(item);
            const int joint = source.findJoint(shape.field(anvil::key::boneName).hash());
            if (joint < 0)
                source.note(Text::tr(
                    "Capsules on bones that this character lacks are left out. Add the base skeleton to the scene."));
            else if (shape.field("ShapeType").integer() != 0)
                source.note(Text::tr("Shapes other than capsules are left out."));
            else
                capsules.push_back({Collider::Shape::Capsule, joint, shape.transform("LocalMatrix"),
                                    shape.number("Radius"), shape.number("Height")});
        }
    }
    return capsules;
}

SwingLimit readCone(const Source& source)
{
    const double angle = std::abs(source.radians("ConstraintAngle"));
    if (source.number("ConstraintAngleType") != 0) {
        const double aboutZ = std::abs(source.radians("ConstraintAngleZ"));
        return {
            .kind = SwingLimit::Kind::Ranges,
            .aboutY = {-angle, angle},
            .aboutZ = {-aboutZ, aboutZ},
            .fields = {Field(), source.field("ConstraintAngle"), Field(), source.field("ConstraintAngleZ")}};
    }
    const Vec2 scale =
        glm::max(glm::abs(Vec2(source.number("ConstraintScaleY"), source.number("ConstraintScaleZ"))), 1e-4);
    return {.kind = angle == 0 || angle >= pi ? SwingLimit::Kind::None : SwingLimit::Kind::Cone,
            .cosine = std::cos(angle),
            .scale = scale,
            .fields = {source.field("ConstraintAngle")}};
}

double readLength(const Source& source, const Field& common)
{
    const auto child = source.firstChildOffset();
    if (!child && common)
        return source.within(common).positive("LastBoneLength");
    if (!child) {
        source.note(Text::tr(
            "The bone has no child and no CommonData to give its length, so the preview takes 0.1 m."));
        return 0.1;
    }
    const double length = glm::length(*child);
    if (length < 1e-5)
        source.skip(Text::tr("The bone has no length: its first child, %1, is at its own joint.")
                        .arg(source.skeleton().name(source.owner() + 1)));
    return length;
}

Solvers readBallJoint(const Source& source)
{
    const Field common = source.companion("CommonData");
    SwingLink link{.output = source.output(),
                   .length = readLength(source, common),
                   .mass = source.positive("Mass"),
                   .airFriction = source.number("AirFriction"),
                   .jointFriction = source.number("MechanicalFriction"),
                   .windScale = source.number("WindScale"),
                   .windRandomness = source.number("WindRandomFactor")};
    link.offset = fromEuler(
        {source.radians("LocalRollOft"), source.radians("LocalYawOft"), source.radians("LocalPitchOft")});
    link.limit = readCone(source);

    const int mode = source.choice("GravityMode", 4);
    link.gravity = mode == 2 ? source.vector("OwnGravity")
                   : common  ? source.within(common).vector("Gravity")
                             : earthGravity;
    link.isGravityLocal = mode == 1 || mode == 3;
    if (mode == 3)
        source.note(Text::tr(
            "This gravity mode is uncertain: the recovered code ignores OwnGravity in it, and so does the preview."));

    link.radius = source.number("CollisionRadius");
    if (common)
        link.colliders = readCapsules(source, source.within(common).companion("LiteRagDoll"));
    if (link.colliders.empty() && link.radius > 0)
        source.note(
            source.field("CommonData").integer() == 0
                ? Text::tr("Nothing collides: capsules come only through CommonData, which is not set.")
                : Text::tr("Nothing collides: no capsules were found through CommonData."));
    if (link.colliders.empty())
        link.radius = 0;
    return just(std::make_unique<Swing>(std::move(link)));
}

Solvers readPendulum(const Source& source)
{
    return just(std::make_unique<Swing>(SwingLink{.output = source.output(),
                                                  .length = source.positive("Length"),
                                                  .mass = source.positive("Mass"),
                                                  .airFriction = source.number("AirFriction"),
                                                  .jointFriction = source.number("Friction"),
                                                  .centrifugalScale = source.number("FakeCentrifugalForce"),
                                                  .gravity = earthGravity * source.number("GravityScale"),
                                                  .isGravityLocal = source.choice("GravityAxis", 2) == 1}));
}

HingeLimit readStops(const Source& limit)
{
    return {.min = limit.radians("MinAngle"),
            .max = limit.radians("MaxAngle"),
            .minField = limit.field("MinAngle"),
            .maxField = limit.field("MaxAngle")};
}

Solvers readHinge(const Source& source)
{
    HingeSettings hinge{source.output(),
                        source.choice("AxisConstraintType", 3),
                        source.choice("AxisLookAtType", 3),
                        source.number("LagFactor"),
                        source.number("WeightFactor"),
                        source.number("WindScale"),
                        source.vector("Gravity"),
                        source.joint("GravityAssociatedBone", Need::Optional)};
    if (hinge.axis == hinge.swungAxis)
        source.skip(Text::tr("The axis that swings is the hinge's own axis, so nothing can move."));
    for (const Field& item : source.field("Constraints").children()) {
        const Source limit = source.within(item);
        HingeLimit& added = hinge.limits.emplace_back(readStops(limit));
        added.softBelow = limit.radians("DeltaMinDamping");
        added.softAbove = limit.radians("DeltaMaxDamping");
        added.carrier = limit.joint("ConstraintAssociatedBone", Need::Optional);
    }
    return just(std::make_unique<Hinge>(std::move(hinge)));
}

Solvers readRotationConstraint(const Source& source)
{
    const std::vector<Field> limits = source.field("Constraints").children();
    const int carrier = source.joint("ConstraintAssociatedBone", Need::Optional);
    Solvers hinges;
    for (const int axis : {1, 2}) {
        HingeSettings hinge{
            source.output(),         axis, 0, source.number("Inertia"), source.number("Damping"), 0,
            source.vector("Gravity")};
        if (!limits.empty())
            hinge.limits
                .emplace_back(readStops(source.within(limits[std::min(size_t(axis), limits.size()) - 1])))
                .carrier = carrier;
        hinges.push_back(std::make_unique<Hinge>(std::move(hinge)));
    }
    return hinges;
}

Solvers readSpringBox(const Source& source)
{
    return just(std::make_unique<Spring>(SpringSettings{source.output(),
                                                        source.number("Stiffness"),
                                                        source.number("Damping"),
                                                        source.number("WindScale"),
                                                        source.vector("Gravity"),
                                                        {},
                                                        source.vector("BoxMin"),
                                                        source.vector("BoxMax")}));
}

Solvers readHingeVector(const Source& source)
{
    const Quat frame = source.rotation("HingeLocalOffsetRotation");
    const Vec3 direction = source.vector("ReferenceAxis");
    const Vec3 axis = source.vector("HingeAxis");
    if (glm::length(glm::cross(direction, axis)) < 1e-6)
        source.skip(Text::tr("ReferenceAxis and HingeAxis must be two different directions."));
    Flap flap{source.vector("HingeLocalOffsetPosition"), frame * unitOr(direction, unitX),
              frame * unitOr(axis, unitZ)};
    flap.angleRamp = {source.radians("EffectRampDownMinAngle"), source.radians("EffectRampDownMaxAngle")};
    if (const Vec2 distances(source.number("EffectRampDownMinDistance"),
                             source.number("EffectRampDownMaxDistance"));
        distances != Vec2())
        flap.distanceRamp = distances;
    flap.spheres = source.targets("HingeTargets", "Radius");
    return just(flapSolver(source.output(), std::move(flap)));
}

} // namespace

std::span<const Reader> physicsReaders()
{
    static constexpr auto readers = std::to_array<Reader>({
        {"BallJointBoneModifier", readBallJoint},
        {"PendulumBoneModifier", readPendulum},
        {"HingeBoneModifier", readHinge},
        {"RotationConstraintModifier", readRotationConstraint},
        {"SpringBoxModifier", readSpringBox},
        {"HingeVectorBoneModifier", readHingeVector},
    });
    return readers;
}

} // namespace rigsmith::solve
