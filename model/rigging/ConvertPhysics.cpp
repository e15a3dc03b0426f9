#include "model/rigging/ConvertPhysics.h"

#include "model/anvil/FieldWriting.h"
#include "model/core/Euler.h"
#include "model/core/Text.h"
#include "model/edit/Lists.h"
#include "model/edit/Modifiers.h"
#include "model/edit/Reflex3.h"
#include "model/rigging/ChainReading.h"
#include "model/rigging/SwingShape.h"

#include <algorithm>
#include <map>

namespace rigsmith::rigging {
namespace {

using namespace anvil;
using reflex3::findDeep;

constexpr double usualDamping = 0.6;
constexpr double usualWindScale = 0.35;
constexpr double usualGravity = 9.81;
constexpr int64_t globalOwnGravity = 2;

Field physicsOf(const Document& document, const Bone& bone)
{
    for (const reflex3::Constraint& constraint : document.constraints()) {
        if (constraint.type == reflex3::Type::Physics && constraint.hasKnownBody() &&
            constraint.bone() == bone.hash)
            return constraint.field;
    }
    return {};
}

SwingRanges rangesOfBallJoint(const Field& joint)
{
    const auto radians = [&](std::string_view name) { return glm::radians(numberIn(joint, name, 0)); };
    const Quat offset =
        fromEuler({radians("LocalRollOft"), radians("LocalYawOft"), radians("LocalPitchOft")});
    const double type = numberIn(joint, "ConstraintAngleType", 0);
    const Vec2 half = glm::abs(Vec2(radians("ConstraintAngle"), type == 1 ? radians("ConstraintAngleZ") : 0));
    if (type > 1 || half == Vec2() || half.x >= pi)
        return {{-pi, -pi / 2}, {pi, pi / 2}};
    if (type == 1)
        return {swingAnglesOf(offset * unitX) - half, swingAnglesOf(offset * unitX) + half};
    const Vec2 scale(numberIn(joint, "ConstraintScaleY", 1), numberIn(joint, "ConstraintScaleZ", 1));
    return rangesLike({offset, half.x, glm::max(glm::abs(scale), 1e-4)});
}

SwingRanges rangesOfPhysics(const Field& physics)
{
    SwingRanges ranges;
    for (const auto& [axis, name] : {std::pair<int, std::string>(0, "SwingY"), {1, "SwingZ"}}) {
        const double on = numberIn(physics, name, 1) * numberIn(physics, "UseSwing", 1);
        ranges.min[axis] = on * numberIn(physics, name + "Min", 0);
        ranges.max[axis] = on * numberIn(physics, name + "Max", 0);
    }
    return ranges;
}

class Converter {
public:
    Converter(Document& document, const Cast& cast, Outcome& outcome)
        : m_document(document), m_cast(cast), m_outcome(outcome), m_bones(document.bones())
    {
    }

    Result<> run()
    {
        const GameProfile& game = profileOf(m_cast.game);
        const QLatin1String title(game.title);
        if (!game.hasReflex3() && game.supportFor(ballJointClass) != Support::Works)
            return fail(Text::tr("%1 has neither BallJoints nor Reflex3. Use Hinges, or choose another game.")
                            .arg(title));
        Result<> done;
        for (const Bone& bone : *m_bones)
            done = done.and_then([&] { return game.hasReflex3() ? toPhysics(bone) : toBallJoint(bone); });
        if (done && m_count == 0)
            return fail(
                (game.hasReflex3()
                     ? Text::tr("%1 uses Reflex3 Physics, and the file has no BallJoints to convert.")
                     : Text::tr(
                           "%1 uses BallJoints, and the file has no swinging Reflex3 Physics to convert."))
                    .arg(title));
        m_outcome.notes.prepend(
            Text::tr(
                "Links converted: %1. The two kinds of physics move differently, so check them in the preview, or use Tune.")
                .arg(m_count));
        for (const auto& [what, names] : m_losses) {
            const QString few =
                names.mid(0, 4).join(u", ") + (names.size() > 4 ? QStringLiteral(", …") : QString());
            m_outcome.notes.append(Text::tr("%1 (%2 in all: %3)").arg(what).arg(names.size()).arg(few));
        }
        return done;
    }

private:
    void loseIf(bool isLost, const Bone& bone, const QString& what)
    {
        if (isLost)
            m_losses[what].append(bone.name);
    }

    void noteLossesOfBallJoint(const Bone& bone, const Field& joint)
    {
        const int64_t mode = joint["GravityMode"].integer();
        const Vec3 own = unitOr(toVec3(joint["OwnGravity"].value()), -unitZ);
        loseIf(joint["CommonData"].integer() != 0, bone,
               Text::tr(
                   "Collision is lost, with CommonData's gravity: Reflex3 Physics has none that is known."));
        loseIf(numberIn(joint, "AirFriction", 0) != 0, bone,
               Text::tr("Air friction is lost, so the link no longer trails a running character."));
        loseIf(mode == globalOwnGravity ? own.z > -0.999 : mode != 0, bone,
               Text::tr("Gravity now pulls straight down, in place of its own direction."));
        const bool hasDamping = bool(findDeep(physicsOf(m_document, bone), "Damping"));
        loseIf(!hasDamping, bone,
               Text::tr("Friction and wind are lost: this game's Physics has no known field for them."));
        loseIf(hasDamping && numberIn(joint, "MechanicalFriction", 0) * dampingPerFriction > 1, bone,
               Text::tr("Friction was lowered to the most that the games' Physics has."));
    }

    Result<> toPhysics(const Bone& bone)
    {
        const Field joint = ballJointOn(m_document, bone.id);
        if (!joint)
            return {};
        if (physicsOf(m_document, bone)) {
            loseIf(true, bone, Text::tr("Bones that have both kinds of physics were left as they are."));
            return {};
        }
        if (auto added =
                include(m_outcome, edit::addConstraint(m_document, bone.id, reflex3::Type::Physics, m_cast));
            !added)
            return added;
        const auto set = [&](std::string_view name, const Value& value) {
            write(m_document, findDeep(physicsOf(m_document, bone), name), value);
        };
        const SwingRanges ranges = rangesOfBallJoint(joint);
        for (const char* flag : {"UseSwing", "SwingY", "SwingZ"})
            set(flag, true);
        set("UseSlide", false);
        set("SwingYMin", ranges.min.x);
        set("SwingYMax", ranges.max.x);
        set("SwingZMin", ranges.min.y);
        set("SwingZMax", ranges.max.y);
        set("Damping", std::min(dampingPerFriction * numberIn(joint, "MechanicalFriction", 0), 1.0));
        set("WindFactor", numberIn(joint, "WindScale", 0) / std::max(numberIn(joint, "Mass", 1), 0.01));
        if (joint["GravityMode"].integer() == globalOwnGravity)
            set("Gravity", glm::length(toVec3(joint["OwnGravity"].value())));
        // A BallJoint has its weight at the tip.
        if (bone.descendants > 0)
            set("CenterOfMass", std::min(glm::length((*m_bones)[bone.index + 1].local.position), 1.0));
        noteLossesOfBallJoint(bone, joint);
        ++m_count;
        return include(m_outcome, edit::removeItem(m_document, joint));
    }

    void noteLossesOfPhysics(const Bone& bone, const Field& physics)
    {
        const auto has = [&](std::string_view name) { return numberIn(physics, name, 0) != 0; };
        const Field axis = findDeep(physics, "SwingAxis");
        loseIf(numberIn(physics, "UseSlide", 1) != 0 && (has("SlideX") || has("SlideY") || has("SlideZ")),
               bone, Text::tr("Sliding is lost: a BallJoint only swings."));
        loseIf(!findDeep(physics, "Damping"), bone,
               Text::tr("The Physics had no friction or wind, so the BallJoint has the usual ones."));
        loseIf(has("Spring"), bone, Text::tr("The spring is lost: a BallJoint has none."));
        loseIf(has("IsGravityLocal") || has("UseGravityNode"), bone,
               Text::tr("Gravity now pulls straight down, in place of its own direction."));
        loseIf(axis && unitOr(toVec3(axis.value()), unitX).x < 0.999, bone,
               Text::tr("SwingAxis is lost: a BallJoint always swings the bone's +X."));
    }

    Result<> toBallJoint(const Bone& bone)
    {
        if (!physicsOf(m_document, bone))
            return {};
        const SwingRanges ranges = rangesOfPhysics(physicsOf(m_document, bone));
        const bool hasBoth = bool(ballJointOn(m_document, bone.id));
        loseIf(hasBoth, bone, Text::tr("Bones that have both kinds of physics were left as they are."));
        loseIf(ranges.min == ranges.max, bone,
               Text::tr("Physics that does not swing was left as it is, and this game will not run it."));
        if (hasBoth || ranges.min == ranges.max)
            return {};
        if (auto added = include(m_outcome, edit::addModifier(m_document, bone.id, ballJointClass)); !added)
            return added;
        const Field physics = physicsOf(m_document, bone);
        fillBallJoint(ballJointOn(m_document, bone.id), physics, coneLike(ranges));
        solveAfterAncestors(bone);
        noteLossesOfPhysics(bone, physics);
        ++m_count;
        return include(m_outcome, edit::removeItem(m_document, physics));
    }

    void fillBallJoint(const Field& joint, const Field& physics, const SwingCone& cone)
    {
        const Quat frame =
            reflex3::swingFrameIn(findDeep(physics, "ConstrainedObject")).value_or(Transform()).rotation;
        const Vec3 offset = glm::degrees(toEuler(frame * cone.offset));
        for (const auto& [name, number] :
             {std::pair("ConstraintAngle", glm::degrees(cone.angle)),
              {"ConstraintScaleY", cone.scale.x},
              {"ConstraintScaleZ", cone.scale.y},
              {"LocalRollOft", offset.x},
              {"LocalYawOft", offset.y},
              {"LocalPitchOft", offset.z},
              {"Mass", 1},
              {"MechanicalFriction", numberIn(physics, "Damping", usualDamping) / dampingPerFriction},
              {"WindScale", numberIn(physics, "WindFactor", usualWindScale)}})
            write(m_document, joint[name], std::round(number * 1e4) / 1e4 + 0.0);
        const double gravity = numberIn(physics, "Gravity", usualGravity) *
                               numberIn(physics, "GravityFactor", 1) * numberIn(physics, "Factor", 1);
        const bool isUsual = std::abs(gravity - usualGravity) < 0.05;
        write(m_document, joint["ConstraintAngleType"], int64_t(0));
        write(m_document, joint["GravityMode"], isUsual ? int64_t(0) : globalOwnGravity);
        if (!isUsual)
            write(m_document, joint["OwnGravity"], numbersOf(Vec3(0, 0, -gravity)));
    }

    void solveAfterAncestors(const Bone& bone)
    {
        int64_t highest = 0;
        for (const Bone* above = m_bones->parentOf(bone); above; above = m_bones->parentOf(*above))
            highest = std::max(highest, m_document.field(above->id)[key::priority].integer());
        write(m_document, m_document.field(bone.id)[key::priority],
              uint64_t(std::min<int64_t>(highest + 1, UINT8_MAX)));
    }

    Document& m_document;
    const Cast& m_cast;
    Outcome& m_outcome;
    std::shared_ptr<const BoneTable> m_bones;
    std::map<QString, QStringList> m_losses; ///< The bones for each sentence.
    int m_count = 0;
};

} // namespace

Result<Outcome> convertPhysics(Document& document, const Cast& cast)
{
    return edit::transact(document,
                          [&](Outcome& outcome) { return Converter(document, cast, outcome).run(); });
}

} // namespace rigsmith::rigging
