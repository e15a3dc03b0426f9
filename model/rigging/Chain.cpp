#include "model/rigging/Chain.h"

#include "model/anvil/FieldWriting.h"
#include "model/core/Euler.h"
#include "model/core/Text.h"
#include "model/edit/Lists.h"
#include "model/edit/Modifiers.h"
#include "model/edit/Reflex3.h"
#include "model/edit/Transforms.h"
#include "model/rigging/ChainReading.h"
#include "model/rigging/Pull.h"
#include "model/rigging/Shaping.h"

namespace rigsmith::rigging {
namespace {

using namespace anvil;

struct Link {
    double share; ///< From 0 at the root to 1 at the tip.
    Vec3 pull;    ///< See pullsOn.
};

/// A link has no spring and rests on its cone's edge, so the cone is leant away from its pull by its own
/// angle.
Quat holdingOffset(const Vec3& pull, double cone)
{
    const Vec3 axis = glm::cross(pull, unitX);
    return glm::length(axis) < 0.005 ? Quat() : glm::angleAxis(cone, glm::normalize(axis));
}

using LinkValues = std::vector<std::pair<std::string, Value>>;

LinkValues ballJointValues(const Link& link, const ChainSettings& settings)
{
    const double cone = settings.cone.at(link.share);
    const Vec3 offset =
        settings.holdsPose ? glm::degrees(toEuler(holdingOffset(link.pull, glm::radians(cone)))) : Vec3();
    LinkValues values{{"ConstraintAngleType", int64_t(0)}, {"GravityMode", int64_t(0)}};
    for (const auto& [name, number] : {std::pair("ConstraintAngle", cone),
                                       {"ConstraintScaleY", 1},
                                       {"ConstraintScaleZ", 1},
                                       {"Mass", settings.mass},
                                       {"MechanicalFriction", settings.friction.at(link.share)},
                                       {"AirFriction", settings.airFriction},
                                       {"WindScale", settings.wind},
                                       {"LocalRollOft", offset.x},
                                       {"LocalYawOft", offset.y},
                                       {"LocalPitchOft", offset.z}})
        values.emplace_back(name, std::round(number * 1e4) / 1e4 + 0.0);
    return values;
}

LinkValues physicsValues(const Link& link, const ChainSettings& settings)
{
    const double cone = glm::radians(settings.cone.at(link.share));
    LinkValues values{{"UseSwing", true},
                      {"Damping", std::min(dampingPerFriction * settings.friction.at(link.share), 1.0)},
                      {"WindFactor", settings.wind}};
    for (const auto& [swing, pull] :
         {std::pair<std::string, double>("SwingY", -link.pull.z), {"SwingZ", link.pull.y}}) {
        // Held, the range ends at 0 on the side that gravity pulls to.
        const double middle = settings.holdsPose && std::abs(pull) > 0.005 ? -std::copysign(cone, pull) : 0;
        values.insert(values.end(),
                      {{swing, true}, {swing + "Min", middle - cone}, {swing + "Max", middle + cone}});
    }
    return values;
}

bool swingsAt(size_t index, const ChainSettings& settings)
{
    return !settings.skipsEveryOther || index % 2 == 0;
}

/// What the settings give each bone of the run.
std::vector<LinkValues> valuesAlong(const character::Character& character, const Document& document,
                                    std::span<const BoneId> run, const ChainSettings& settings, Game game)
{
    const bool usesReflex3 = profileOf(game).hasReflex3();
    std::vector<bool> hasBallJoint(size_t(character.skeleton()->size()));
    for (size_t i = 0; i < run.size(); ++i)
        hasBallJoint[jointOf(character, document, run[i])] = !usesReflex3 && swingsAt(i, settings);
    const std::vector<Vec3> pulls = pullsOn(*character.skeleton(), hasBallJoint);

    std::vector<LinkValues> values(run.size());
    for (size_t i = 0; i < run.size(); ++i) {
        const Link link{.share = double(i) / double(std::max<size_t>(run.size() - 1, 1)),
                        .pull = pulls[jointOf(character, document, run[i])]};
        values[i] = usesReflex3 ? physicsValues(link, settings) : ballJointValues(link, settings);
    }
    return values;
}

/// Both kinds of physics swing a bone's +X.
Result<> aimAlongRun(Document& document, std::span<const BoneId> run, Outcome& outcome)
{
    QStringList turned;
    bool wasTurned = false;
    for (const BoneId id : run) {
        const auto bones = document.bones();
        const Bone& bone = *bones->find(id);
        const bool isEnd = bone.descendants == 0;
        const Vec3 along = unitOr(isEnd ? glm::conjugate(bone.local.rotation) * bone.local.position
                                        : (*bones)[bone.index + 1].local.position,
                                  unitX);
        wasTurned = (wasTurned || !isEnd) && along.x < std::cos(glm::radians(10.0));
        if (!wasTurned)
            continue;
        if (auto done = include(outcome, edit::turnInPlace(document, id, shortestArc(unitX, along))); !done)
            return done;
        turned.append(bone.name);
    }
    if (!turned.isEmpty())
        outcome.notes.append(
            Text::tr(
                "These were turned so that +X runs along the chain; a mesh bound to their old axes must be exported again: %1.")
                .arg(turned.join(u", ")));
    return {};
}

int64_t priorityAbove(const Document& document, BoneId id)
{
    const auto bones = document.bones();
    int64_t highest = 0;
    for (const Bone* bone = bones->parentOf(*bones->find(id)); bone; bone = bones->parentOf(*bone))
        highest = std::max(highest, document.field(bone->id)[key::priority].integer());
    return highest;
}

/// A link that is there already keeps what it has wherever `values` is as `former` was.
Result<> makeLink(Document& document, BoneId bone, const LinkValues& values, const LinkValues* former,
                  const Cast& cast, Outcome& outcome)
{
    const bool usesReflex3 = profileOf(cast.game).hasReflex3();
    const bool isNew = !linkOn(document, bone, cast.game);
    if (isNew) {
        if (auto added = include(
                outcome, usesReflex3 ? edit::addConstraint(document, bone, reflex3::Type::Physics, cast)
                                     : edit::addModifier(document, bone, ballJointClass));
            !added)
            return added;
    }
    for (const auto& entry : values) {
        if (former && !isNew && std::ranges::count(*former, entry) > 0)
            continue;
        const Field object = linkOn(document, bone, cast.game);
        write(document, usesReflex3 ? reflex3::findDeep(object, entry.first) : object[entry.first],
              entry.second);
    }
    if (isNew || !former)
        write(document, document.field(bone)[key::priority],
              uint64_t(std::min<int64_t>(priorityAbove(document, bone) + 1, UINT8_MAX)));
    return {};
}

Result<> checkSettings(const ChainSettings& settings, const GameProfile& game)
{
    for (const double cone : {settings.cone.root, settings.cone.tip}) {
        if (!(cone > 0 && cone <= 90))
            return fail(Text::tr("A cone must be above 0° and at most 90°."));
    }
    if (!game.hasReflex3() && game.supportFor(ballJointClass) != Support::Works)
        return fail(Text::tr("%1 has neither BallJoints nor Reflex3. Use Hinges, or choose another game.")
                        .arg(QLatin1String(game.title)));
    return {};
}

} // namespace

std::vector<std::vector<BoneId>> runsFrom(const BoneTable& bones, std::span<const BoneId> selection)
{
    const auto selectedChild = [&](const Bone* bone) -> const Bone* {
        for (const Bone* child : bones.childrenOf(bone)) {
            if (std::ranges::count(selection, child->id) > 0)
                return child;
        }
        return nullptr;
    };
    std::vector<std::vector<BoneId>> runs;
    for (const BoneId top : topsOf(bones, selection)) {
        std::vector<BoneId>& run = runs.emplace_back();
        const bool followsSelection = selectedChild(bones.find(top)) != nullptr;
        for (const Bone* bone = bones.find(top); bone;) {
            run.push_back(bone->id);
            const Bone* first = bone->descendants > 0 ? &bones[bone->index + 1] : nullptr;
            bone = followsSelection ? selectedChild(bone) : first;
        }
    }
    return runs;
}

Result<Outcome> makeChain(Document& document, std::span<const BoneId> run, const ChainSettings& settings,
                          const Cast& cast, const ChainSettings* former)
{
    return edit::transact(document, [&](Outcome& outcome) {
        Result<> done = checkSettings(settings, profileOf(cast.game)).and_then([&] {
            const bool isWhole = former && std::ranges::all_of(run, [&](BoneId bone) {
                                     return bool(linkOn(document, bone, cast.game));
                                 });
            return isWhole ? Result<>() : aimAlongRun(document, run, outcome);
        });
        if (!done)
            return done;
        const character::Character character = cast.characterWith(document);
        const auto values = valuesAlong(character, document, run, settings, cast.game);
        const auto formerValues =
            former ? valuesAlong(character, document, run, *former, cast.game) : std::vector<LinkValues>();
        for (size_t i = 0; done && i < run.size(); ++i) {
            if (swingsAt(i, settings))
                done =
                    makeLink(document, run[i], values[i], former ? &formerValues[i] : nullptr, cast, outcome);
            else if (const Field old = linkOn(document, run[i], cast.game))
                done = include(outcome, edit::removeItem(document, old));
        }
        outcome.notes.removeDuplicates();
        return done;
    });
}

Result<Outcome> growChain(Document& document, BoneId parent, int links, double linkLength,
                          const ChainSettings& settings, const Cast& cast)
{
    if (!document.bones()->find(parent))
        return edit::noSuchBone();
    // About the depth of a head or a waist, so that it starts outside the body.
    const Vec3 start = restOf(cast.characterWith(document), document, parent).position + Vec3(-0.12, 0, 0.08);
    std::vector<Vec3> points(size_t(std::max(links, 0)));
    for (size_t i = 0; i < points.size(); ++i)
        points[i] = start + glm::normalize(Vec3(-0.25, 0, -1)) * (linkLength * double(i));
    return edit::transact(document, [&](Outcome& outcome) {
        const QString stem = settings.name.isEmpty() ? QStringLiteral("Chain") : settings.name;
        return include(outcome, addChain(document, parent, stem + QStringLiteral("_01"), points, cast))
            .and_then([&] {
                return include(outcome, makeChain(document, std::vector(outcome.created), settings, cast));
            });
    });
}

} // namespace rigsmith::rigging
