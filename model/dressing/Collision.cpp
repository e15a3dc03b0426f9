#include "model/dressing/Collision.h"

#include "model/core/Text.h"
#include "model/mesh/BodyShape.h"
#include "model/mesh/ChainLine.h"
#include "model/pose/FindBody.h"
#include "model/tuning/Clearance.h"

namespace rigsmith::dressing {
namespace {

using pose::Part;

struct Tip {
    Vec3 place;
    bool hangsFromHips; ///< Its cone keeps it off the trunk.
};

/// Whether some tip may meet the capsule. A leg sweeps through all that hangs below the hips.
bool isInReach(const mesh::BodyCapsule& fitted, std::span<const Tip> tips, const pose::Skeleton& skeleton)
{
    const Part part = fitted.role.part;
    if (part == Part::Forearm || part == Part::Hand) // They would fling cloth about that they only brush.
        return false;
    const double reach = part == Part::Thigh || part == Part::Shin ? 0.35 : part == Part::Foot ? 0.3 : 0.12;
    const bool isLeg = std::ranges::count(pose::legParts, part) > 0;
    return std::ranges::any_of(tips, [&](const Tip& tip) {
        return (isLeg || !tip.hangsFromHips) && mesh::gapAtRest(fitted.capsule, skeleton, tip.place) < reach;
    });
}

/// Two along a thigh, which tapers, and one along any other limb. Each costs the game time for every link.
std::vector<mesh::BodyCapsule> skinCapsules(const mesh::Surface& body, const pose::Skeleton& skeleton)
{
    const auto isThigh = [](const mesh::BodyCapsule& fitted) { return fitted.role.part == Part::Thigh; };
    std::vector<mesh::BodyCapsule> capsules;
    std::ranges::copy_if(mesh::fitCapsules(body, skeleton, 2), std::back_inserter(capsules), isThigh);
    std::ranges::copy_if(mesh::fitCapsules(body, skeleton, 1), std::back_inserter(capsules),
                         std::not_fn(isThigh));
    return capsules;
}

rigging::Capsule widened(const mesh::BodyCapsule& fitted, std::span<const Tip> tips,
                         const pose::Skeleton& skeleton)
{
    // Only tips collide, so the cloth between them needs room to clear a leg.
    double margin = std::ranges::count(pose::legParts, fitted.role.part) > 0 ? 0.03 : 0.01;
    const solve::Collider& capsule = fitted.capsule;
    for (const Tip& tip : tips)
        margin = std::min(margin, mesh::gapAtRest(capsule, skeleton, tip.place) - tuning::restingGap);
    const auto rounded = [](double metres) { return std::round(metres * 1e4) / 1e4; };
    return {.bone = skeleton.hash(capsule.joint),
            .offset = capsule.offset,
            .halfLength = rounded(capsule.halfLength),
            .radius = rounded(std::max(capsule.radius + margin, capsule.radius / 2))};
}

} // namespace

Result<Collision> makeCollision(const anvil::Document& addOn, const mesh::Surface& body,
                                const character::Cast& cast)
{
    if (tuning::mechanismOf(cast.game) != tuning::Mechanism::BallJoint)
        return fail(Text::tr("%1 has no known way for chains to collide, since only BallJoints do.")
                        .arg(QLatin1String(anvil::profileOf(cast.game).title)));
    const character::Character character = cast.characterWith(addOn);
    const pose::Skeleton& skeleton = *character.skeleton();
    const int spine = pose::findBody(skeleton).joint(Part::Spine);
    const solve::Plan plan(character, anvil::profileOf(cast.game));

    std::vector<Tip> tips;
    double lastLengths = 0;
    int lastLinks = 0;
    for (const solve::Status& status : plan.statuses()) {
        if (&status.field.document() != &addOn || tuning::mechanismOf(status) != tuning::Mechanism::BallJoint)
            continue;
        tips.push_back(
            {mesh::tipOf(skeleton, status.joint), spine < 0 || !skeleton.isInSubtree(status.joint, spine)});
        if (skeleton.firstChild(status.joint) < 0) {
            lastLengths += glm::distance(tips.back().place, skeleton.restGlobal()[status.joint].position);
            ++lastLinks;
        }
    }
    if (tips.empty())
        return fail(Text::tr("The file has no BallJoint to collide. Make a chain or a ring first."));

    std::vector<rigging::Capsule> capsules;
    for (const mesh::BodyCapsule& fitted : skinCapsules(body, skeleton)) {
        if (isInReach(fitted, tips, skeleton))
            capsules.push_back(widened(fitted, tips, skeleton));
    }
    auto files = rigging::newCollisionFiles(addOn, cast.game, lastLinks > 0 ? lastLengths / lastLinks : 0.1);
    if (!files)
        return fail(files.error());
    return rigging::setCapsules(files->ragdoll, capsules).map([&](const edit::Outcome& outcome) {
        Collision collision{std::move(*files), outcome.notes};
        if (capsules.empty())
            collision.notes.append(
                Text::tr("No part of a body is within the chains' reach, so there are no capsules yet."));
        else if (body.triangles.empty())
            collision.notes.append(
                Text::tr("There is no body mesh, so the limbs were taken to be of average thickness."));
        if (character.hasStandIn())
            collision.notes.append(
                Text::tr("No base skeleton is loaded, so the capsules are on the bones of a stand-in."));
        return collision;
    });
}

Result<QStringList> addCollision(tuning::RigFiles& files, const mesh::Surface& body)
{
    return makeCollision(files.addOn(), body, files.cast()).and_then([&](Collision&& collision) {
        const ObjectId commonData = collision.files.commonData.root().objectId();
        files.companions.push_back(std::move(collision.files.commonData));
        files.companions.push_back(std::move(collision.files.ragdoll));
        return rigging::linkChains(files.addOn(), commonData).map([&](const edit::Outcome&) {
            return collision.notes;
        });
    });
}

} // namespace rigsmith::dressing
