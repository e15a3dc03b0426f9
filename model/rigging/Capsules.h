#pragma once

#include "model/anvil/Games.h"
#include "model/rigging/Cast.h"

// What BallJoints collide with. A BallJoint names a BallJointCommonData file by its ID, which names a
// LiteRagdoll file, which holds the capsules.
namespace rigsmith::rigging {

struct Capsule {
    NameHash bone{};
    Transform offset;      ///< Of its middle, in the bone's frame. It lies along its own X.
    double halfLength = 0; ///< Metres, without the caps. The file calls it Height.
    double radius = 0;

    bool operator==(const Capsule&) const = default;
};

/// The items of Capsules and then of ExternalCapsules that are capsules. A capsule's number is its place
/// here.
std::vector<anvil::Field> capsuleFieldsOf(const Document& ragdoll);
std::vector<Capsule> capsulesOf(const Document& ragdoll);

/// Writes only what differs. Shapes of other kinds stay, and so do the groups of the capsules that are kept.
Result<Outcome> setCapsules(Document& ragdoll, std::span<const Capsule> capsules);

/// It goes last in the list Capsules.
Result<Outcome> addCapsule(Document& ragdoll, const Capsule& capsule);
Result<Outcome> changeCapsule(Document& ragdoll, size_t number, const Capsule& capsule);
Result<Outcome> removeCapsule(Document& ragdoll, size_t number);

/// The same capsule on the other side of the character, on the twin of its bone where that has one.
Result<Capsule> mirrorImageOf(const Capsule& capsule, const pose::Skeleton& character);

/// The capsule that stands for the mirror image of that one: the nearest that overlaps the image on its bone.
std::optional<size_t> twinOfCapsule(std::span<const Capsule> capsules, size_t number,
                                    const pose::Skeleton& character);

/// Makes its twin a mirror image of the capsule, or adds one.
Result<Outcome> mirrorCapsule(Document& ragdoll, size_t number, const pose::Skeleton& character);

struct CollisionFiles {
    Document commonData;
    Document ragdoll; ///< As yet without capsules.
};

/// In the add-on's dialect, with fresh IDs, and the first naming the second. Fails for a game without
/// BallJoints. `lastBoneLength` is that of a simulated bone with no child, in metres.
Result<CollisionFiles> newCollisionFiles(const Document& addOn, anvil::Game game, double lastBoneLength);

/// Beside the add-on: skirt.xml has skirt.BallJointCommonData.xml and skirt.LiteRagdoll.xml.
QString companionPathOf(const QString& addOnPath, const Document& companion);

/// Makes every BallJoint of the add-on use that CommonData. Fails where it has none.
Result<Outcome> linkChains(Document& addOn, ObjectId commonData);

} // namespace rigsmith::rigging
