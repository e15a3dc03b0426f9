#include "model/core/Euler.h"
#include "model/core/Text.h"
#include "model/solve/Hinge.h"
#include "model/solve/Readers.h"
#include "model/solve/Spring.h"
#include "model/solve/Stateless.h"
#include "model/solve/Swing.h"

namespace rigsmith::solve {
namespace {

using anvil::Field;
using Need = SettingsReader::Need;

std::vector<Collider> readCapsules(const SettingsReader& settings, const Field& ragdoll)
{
    std::vector<Collider> capsules;
    for (const std::string_view list : {"Capsules", "ExternalCapsules"}) {
        for (const Field& item : ragdoll[list].children()) {
            const SettingsReader shape = settings.within(item);
            const int joint = settings.findJoint(shape.field(anvil::key::boneName).hash());
            if (joint < 0)
                settings.note(Text::tr(
                    "Capsules on bones that this character lacks are left out. Add the base skeleton to the scene."));
            else if (shape.field("ShapeType").integer() != 0)
                settings.note(Text::tr("Shapes other than capsules are left out."));
            else
                capsules.push_back({.joint = joint,
                                    .offset = shape.transform("LocalMatrix"),
                                    .radius = shape.number("Radius"),
                                    .halfLength = shape.number("Height")});
        }
    }
    return capsules;
}

SwingLimit readCone(const SettingsReader& settings)
{
    const double angle = std::abs(settings.radians("ConstraintAngle"));
    if (const double type = settings.number("ConstraintAngleType"); type != 0) {
        const double aboutZ = std::abs(settings.radians("ConstraintAngleZ"));
        if (type != 1 || (angle == 0 && aboutZ == 0))
            return {};
        return {.kind = SwingLimit::Kind::EulerRanges,
                .aboutY = {-angle, angle},
                .aboutZ = {-aboutZ, aboutZ},
                .fields = {Field(), settings.field("ConstraintAngle"), Field(),
                           settings.field("ConstraintAngleZ")}};
    }
    const Vec2 scale = glm::max(
        glm::abs(Vec2(settings.number("ConstraintScaleY"), settings.number("ConstraintScaleZ"))), 1e-4);
    return {.kind = angle == 0 || angle >= pi ? SwingLimit::Kind::None : SwingLimit::Kind::Cone,
            .cosine = std::cos(angle),
            .scale = scale,
            .fields = {settings.field("ConstraintAngle")}};
}

double readLength(const SettingsReader& settings, const Field& common)
{
    const auto child = settings.firstChildOffset();
    if (!child && common)
        return settings.within(common).positive("LastBoneLength");
    if (!child) {
        settings.note(Text::tr(
            "The bone has no child and no CommonData to give its length, so the preview takes 0.1 m."));
        return 0.1;
    }
    const double length = glm::length(*child);
    if (length < 1e-5)
        settings.skip(Text::tr("The bone has no length: its first child, %1, is at its own joint.")
                          .arg(settings.skeleton().name(settings.owner() + 1)));
    return length;
}

void readGravity(const SettingsReader& settings, const Field& common, SwingLink& link)
{
    enum Mode { Global, Local, GlobalOwn, LocalOwn };
    const int mode = settings.choice("GravityMode", 4);
    const bool isOlderLocal = mode == Local && !settings.field("ConstraintAngleType");
    link.isGravityLocal = mode == Local || mode == LocalOwn;
    if (mode == GlobalOwn || isOlderLocal)
        link.gravity = settings.vector("OwnGravity");
    else if (common)
        link.gravity = settings.within(common).vector("Gravity");

    if (isOlderLocal)
        settings.note(Text::tr(
            "Before Unity the wiki says that this gravity mode uses OwnGravity. The preview takes it in the bone's frame."));
    if (mode == LocalOwn)
        settings.note(Text::tr(
            "This gravity mode is uncertain: the recovered code ignores OwnGravity in it, and so does the preview."));
}

Solvers readBallJoint(const SettingsReader& settings)
{
    const Field common = settings.companion("CommonData");
    SwingLink link{.output = settings.output(),
                   .length = readLength(settings, common),
                   .mass = settings.positive("Mass"),
                   .airFriction = settings.number("AirFriction"),
                   .jointFriction = settings.number("MechanicalFriction"),
                   .windScale = settings.number("WindScale"),
                   .windRandomness = settings.number("WindRandomFactor")};
    link.offset = fromEuler({settings.radians("LocalRollOft"), settings.radians("LocalYawOft"),
                             settings.radians("LocalPitchOft")});
    link.limit = readCone(settings);

    readGravity(settings, common, link);
    link.radius = settings.number("CollisionRadius");
    if (common)
        link.colliders = readCapsules(settings, settings.within(common).companion("LiteRagDoll"));
    if (link.colliders.empty() && link.radius > 0)
        settings.note(
            settings.field("CommonData").integer() == 0
                ? Text::tr("Nothing collides: capsules come only through CommonData, which is not set.")
                : Text::tr("Nothing collides: no capsules were found through CommonData."));
    if (link.colliders.empty())
        link.radius = 0;
    return just(std::make_unique<Swing>(std::move(link)));
}

Solvers readPendulum(const SettingsReader& settings)
{
    return just(std::make_unique<Swing>(SwingLink{.output = settings.output(),
                                                  .length = settings.positive("Length"),
                                                  .mass = settings.positive("Mass"),
                                                  .airFriction = settings.number("AirFriction"),
                                                  .jointFriction = settings.number("Friction"),
                                                  .centrifugalScale = settings.number("FakeCentrifugalForce"),
                                                  .gravity = earthGravity * settings.number("GravityScale"),
                                                  .isGravityLocal = settings.choice("GravityAxis", 2) == 1}));
}

HingeLimit readStops(const SettingsReader& limit)
{
    return {.min = limit.radians("MinAngle"),
            .max = limit.radians("MaxAngle"),
            .minField = limit.field("MinAngle"),
            .maxField = limit.field("MaxAngle")};
}

bool followsAnotherModifier(const SettingsReader& settings)
{
    const Field& modifier = settings.status().field;
    return modifier.document().xml().node(modifier.node()).previous != xml::NodeId::None;
}

Solvers readHinge(const SettingsReader& settings)
{
    HingeSettings hinge{.output = settings.output(),
                        .axis = settings.choice("AxisConstraintType", 3),
                        .swungAxis = settings.choice("AxisLookAtType", 3),
                        .lag = settings.number("LagFactor"),
                        .uphillDamping = settings.number("WeightFactor"),
                        .windScale = settings.number("WindScale"),
                        .gravity = settings.vector("Gravity"),
                        .gravityJoint = settings.joint("GravityAssociatedBone", Need::Optional),
                        .isStacked = followsAnotherModifier(settings)};
    if (hinge.axis == hinge.swungAxis)
        settings.skip(Text::tr("The axis that swings is the hinge's own axis, so nothing can move."));
    for (const Field& item : settings.field("Constraints").children()) {
        const SettingsReader limit = settings.within(item);
        HingeLimit& added = hinge.limits.emplace_back(readStops(limit));
        added.softBelow = limit.radians("DeltaMinDamping");
        added.softAbove = limit.radians("DeltaMaxDamping");
        added.carrier = limit.joint("ConstraintAssociatedBone", Need::Optional);
    }
    return just(std::make_unique<Hinge>(std::move(hinge)));
}

Solvers readRotationConstraint(const SettingsReader& settings)
{
    const std::vector<Field> limits = settings.field("Constraints").children();
    const int carrier = settings.joint("ConstraintAssociatedBone", Need::Optional);
    Solvers hinges;
    for (const int axis : {1, 2}) {
        HingeSettings hinge{.output = settings.output(),
                            .axis = axis,
                            .lag = settings.number("Inertia"),
                            .uphillDamping = settings.number("Damping"),
                            .gravity = settings.vector("Gravity"),
                            .isStacked = !hinges.empty() || followsAnotherModifier(settings)};
        if (!limits.empty())
            hinge.limits
                .emplace_back(readStops(settings.within(limits[std::min(size_t(axis), limits.size()) - 1])))
                .carrier = carrier;
        hinges.push_back(std::make_unique<Hinge>(std::move(hinge)));
    }
    return hinges;
}

Solvers readSpringBox(const SettingsReader& settings)
{
    SpringSettings spring{.output = settings.output(),
                          .stiffness = settings.number("Stiffness"),
                          .damping = settings.number("Damping"),
                          .windScale = settings.number("WindScale"),
                          .gravity = settings.vector("Gravity"),
                          .low = settings.vector("BoxMin"),
                          .high = settings.vector("BoxMax")};
    for (int axis = 0; axis < 3; ++axis) {
        spring.lowFields[axis] = {settings.field("BoxMin"), axis};
        spring.highFields[axis] = {settings.field("BoxMax"), axis};
    }
    return just(std::make_unique<Spring>(spring));
}

Solvers readHingeVector(const SettingsReader& settings)
{
    const Quat frame = settings.rotation("HingeLocalOffsetRotation");
    const Vec3 direction = settings.vector("ReferenceAxis");
    const Vec3 axis = settings.vector("HingeAxis");
    if (glm::length(glm::cross(direction, axis)) < 1e-6)
        settings.skip(Text::tr("ReferenceAxis and HingeAxis must be two different directions."));
    Flap flap{settings.vector("HingeLocalOffsetPosition"), frame * unitOr(direction, unitX),
              frame * unitOr(axis, unitZ)};
    flap.angleRamp = {settings.radians("EffectRampDownMinAngle"), settings.radians("EffectRampDownMaxAngle")};
    if (const Vec2 distances(settings.number("EffectRampDownMinDistance"),
                             settings.number("EffectRampDownMaxDistance"));
        distances != Vec2())
        flap.distanceRamp = distances;
    flap.spheres = settings.targets("HingeTargets", "Radius");
    return just(flapSolver(settings.output(), std::move(flap)));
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
