#include "model/dressing/Physics.h"

#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"
#include "model/edit/Lists.h"
#include "model/edit/Modifiers.h"
#include "model/edit/SetField.h"
#include "model/pose/FindBody.h"
#include "model/rigging/Chain.h"
#include "model/tuning/Links.h"

namespace rigsmith::dressing {
namespace {

using namespace anvil;
using pose::Part;
using tuning::Mechanism;

bool skipsEveryOther(const Document& document, std::span<const BoneId> chain)
{
    constexpr double shortLink = 0.08;
    double length = 0;
    for (const BoneId bone : chain.subspan(1))
        length += glm::length(document.bones()->find(bone)->local.position);
    return chain.size() > 2 && length < shortLink * double(chain.size() - 1);
}

/// The joints of the legs that push a link: the thighs for a chain's first, and the shins for those behind
/// them.
std::vector<int> pushersOf(const tuning::Link& link, const pose::Skeleton& skeleton, const pose::Body& body)
{
    std::vector<int> pushers;
    for (const pose::Side side : pose::bothSides) {
        const int thigh = body.joint(Part::Thigh, side);
        const int shin = body.joint(Part::Shin, side);
        if (thigh < 0 || shin < 0)
            continue;
        const Vec3 knee = skeleton.restGlobal()[shin].position;
        const bool isOnOtherSide = link.tip.y * knee.y < -0.6 * knee.y * knee.y;
        if (!isOnOtherSide && link.share == 0)
            pushers.push_back(thigh);
        else if (!isOnOtherSide && link.backness > 0.3 && link.tip.z < knee.z - 0.1)
            pushers.push_back(shin);
    }
    return pushers;
}

/// Turns the hinge to swing the link outward, and gives it one limit of its own and one for each pusher.
Result<> shapeHinge(Document& document, const Field& hinge, const tuning::LinkValues& link,
                    std::span<const NameHash> pushers, edit::Outcome& outcome)
{
    const int64_t axis = std::abs(link.away.y) >= std::abs(link.away.z) ? 2 : 1;
    Result<> done =
        include(outcome, edit::setField(document, hinge["AxisLookAtType"], int64_t(0))).and_then([&] {
            return include(outcome, edit::setField(document, hinge["AxisConstraintType"], axis));
        });
    const Field limits = hinge["Constraints"];
    while (done && limits.children().size() < pushers.size() + 1)
        done = include(outcome, edit::addItem(document, limits));
    while (done && limits.children().size() > pushers.size() + 1)
        done = include(outcome, edit::removeItem(document, limits.children().back()));
    for (size_t i = 0; done && i <= pushers.size(); ++i)
        write(document, limits.children()[i]["ConstraintAssociatedBone"],
              i == 0 ? ObjectId::None : document.bones()->find(pushers[i - 1])->objectId);
    return done;
}

Result<> shapeHinges(Document& document, std::span<const tuning::Link> links,
                     std::span<const tuning::LinkValues> values, tuning::Kind kind,
                     const pose::Skeleton& skeleton, edit::Outcome& outcome)
{
    const pose::Body body = pose::findBody(skeleton);
    for (size_t i = 0; i < links.size(); ++i) {
        std::vector<NameHash> pushers;
        for (const int joint :
             kind == tuning::Kind::Skirt ? pushersOf(links[i], skeleton, body) : std::vector<int>()) {
            if (document.bones()->find(skeleton.hash(joint)))
                pushers.push_back(skeleton.hash(joint));
            else
                outcome.add({.notes = {Text::tr("The file has no bone %1, so that leg pushes no hinge.")
                                           .arg(skeleton.name(joint))}});
        }
        const Field modifiers = document.field(document.bones()->find(links[i].bone)->id)[key::modifiers];
        if (auto done = shapeHinge(document, modifiers.children().back(), values[i], pushers, outcome); !done)
            return done;
    }
    return {};
}

Result<> addPhysics(Document& document, std::span<const BoneId> chain, const character::Cast& cast,
                    edit::Outcome& outcome)
{
    const bool skips = skipsEveryOther(document, chain);
    if (tuning::mechanismOf(cast.game) != Mechanism::Hinge)
        return include(outcome, rigging::makeChain(document, chain, {.skipsEveryOther = skips}, cast));
    Result<> done;
    for (size_t link = 0; done && link < chain.size(); link += skips ? 2 : 1)
        done = include(outcome, edit::addModifier(document, chain[link], "HingeBoneModifier"));
    return done;
}

} // namespace

Result<edit::Outcome> givePhysics(Document& document, std::span<const std::vector<BoneId>> chains,
                                  tuning::Kind kind, const character::Cast& cast)
{
    return edit::transact(document, [&](edit::Outcome& outcome) -> Result<> {
        tuning::Group group;
        for (const std::vector<BoneId>& chain : chains) {
            for (const BoneId id : chain) {
                const Bone* bone = document.bones()->find(id);
                if (!bone)
                    return edit::noSuchBone();
                group.bones.push_back(bone->hash);
            }
            if (auto added = chain.empty() ? Result<>() : addPhysics(document, chain, cast, outcome); !added)
                return added;
        }
        const Mechanism mechanism = tuning::mechanismOf(cast.game);
        const character::Character character = cast.characterWith(document);
        const auto links = tuning::linksOf(group, solve::Plan(character, profileOf(cast.game)));
        std::vector<tuning::LinkValues> values;
        values.reserve(links.size());
        for (const tuning::Link& link : links)
            values.push_back(tuning::valuesOf(link, tuning::usualSettings(kind, mechanism, 0.5), kind));
        return (mechanism == Mechanism::Hinge
                    ? shapeHinges(document, links, values, kind, *character.skeleton(), outcome)
                    : Result<>())
            .map([&] { tuning::writeLinks(document, values); });
    });
}

std::vector<NameHash> bonesNeededFor(tuning::Kind kind, Game game, const pose::Skeleton& base)
{
    std::vector<NameHash> bones;
    if (kind != tuning::Kind::Skirt || tuning::mechanismOf(game) != Mechanism::Hinge)
        return bones;
    const pose::Body body = pose::findBody(base);
    for (const pose::Side side : pose::bothSides) {
        if (const int shin = body.joint(Part::Shin, side); shin >= 0)
            bones.push_back(base.hash(shin));
    }
    return bones;
}

} // namespace rigsmith::dressing
