#include "model/rigging/Capsules.h"

#include "model/anvil/FieldWriting.h"
#include "model/anvil/Loading.h"
#include "model/anvil/SkeletonBuilder.h"
#include "model/core/Text.h"
#include "model/edit/ObjectIds.h"
#include "model/rigging/ChainReading.h"
#include "model/rigging/Mirror.h"

#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

namespace rigsmith::rigging {
namespace {

using namespace anvil;

Capsule capsuleIn(const Field& shape)
{
    return {.bone = shape[key::boneName].hash(),
            .offset = toTransform(shape["LocalMatrix"].value()).value_or(Transform()),
            .halfLength = shape["Height"].number(),
            .radius = shape["Radius"].number()};
}

bool isSamePlace(const Transform& a, const Transform& b)
{
    return glm::distance(a.position, b.position) < 1e-6 && areWithin(a.rotation, b.rotation, 1e-6);
}

/// To within what a file's floats keep.
bool isSame(const Capsule& a, const Capsule& b)
{
    return a.bone == b.bone && isSamePlace(a.offset, b.offset) && float(a.radius) == float(b.radius) &&
           float(a.halfLength) == float(b.halfLength);
}

Result<> checkCapsule(const Capsule& capsule)
{
    if (!isFinite(capsule.offset) || !isRotation(capsule.offset.rotation) ||
        !std::isfinite(capsule.radius + capsule.halfLength) || capsule.radius <= 0 || capsule.halfLength < 0)
        return fail(Text::tr("A capsule needs a place, a radius above 0 and a length of 0 or more."));
    return {};
}

void fill(Document& ragdoll, const Field& shape, const Capsule& capsule)
{
    write(ragdoll, shape[key::boneName], uint64_t(capsule.bone));
    write(ragdoll, shape["Height"], capsule.halfLength);
    write(ragdoll, shape["Radius"], capsule.radius);
    if (isSamePlace(capsuleIn(shape).offset, capsule.offset))
        return;
    glm::dmat4 matrix = glm::mat4_cast(glm::normalize(capsule.offset.rotation));
    matrix[3] = glm::dvec4(capsule.offset.position, 1);
    write(ragdoll, shape["LocalMatrix"], withoutNoise({glm::value_ptr(matrix), glm::value_ptr(matrix) + 16}));
}

/// Puts a new capsule before the shape `next`, or last in Capsules if that is missing.
Result<> insertCapsule(Document& ragdoll, const Field& next, const Capsule& capsule, Outcome& outcome)
{
    const Field list = next ? next.parent() : ragdoll.root()["Capsules"];
    if (!list || !list.info())
        return fail(Text::tr("This file has no list of capsules. They belong in a LiteRagdoll file."));
    return checkCapsule(capsule).map([&] {
        const std::vector<Field> items = list.children();
        Record shape = makeItem(*list.info(), FieldSet::Syndicate);
        edit::IdSource ids(ragdoll);
        edit::renumber(shape, ids);
        const Field added =
            insertItem(ragdoll, list, size_t(std::ranges::find(items, next) - items.begin()), shape);
        outcome.addCaveat(added, shape);
        outcome.notes.removeDuplicates();
        fill(ragdoll, added, capsule);
    });
}

tl::unexpected<Error> noSuchCapsule()
{
    return fail(Text::tr("That capsule is no longer in the file."));
}

} // namespace

std::vector<Field> capsuleFieldsOf(const Document& ragdoll)
{
    std::vector<Field> shapes;
    for (const std::string_view list : {"Capsules", "ExternalCapsules"})
        std::ranges::copy_if(ragdoll.root()[list].children(), std::back_inserter(shapes),
                             [](const Field& shape) { return shape["ShapeType"].integer() == 0; });
    return shapes;
}

std::vector<Capsule> capsulesOf(const Document& ragdoll)
{
    std::vector<Capsule> capsules;
    std::ranges::transform(capsuleFieldsOf(ragdoll), std::back_inserter(capsules), capsuleIn);
    return capsules;
}

Result<Outcome> setCapsules(Document& ragdoll, std::span<const Capsule> capsules)
{
    return edit::transact(ragdoll, [&](Outcome& outcome) {
        // Those at the end that stay as they are must not be taken for others when the count changes.
        std::vector<Field> shapes = capsuleFieldsOf(ragdoll);
        Field firstKept;
        while (!shapes.empty() && !capsules.empty() && isSame(capsuleIn(shapes.back()), capsules.back())) {
            firstKept = shapes.back();
            shapes.pop_back();
            capsules = capsules.first(capsules.size() - 1);
        }
        Result<> done;
        for (size_t i = 0; done && i < capsules.size(); ++i) {
            done = i < shapes.size()
                       ? checkCapsule(capsules[i]).map([&] { fill(ragdoll, shapes[i], capsules[i]); })
                       : insertCapsule(ragdoll, firstKept, capsules[i], outcome);
        }
        for (size_t i = capsules.size(); i < shapes.size(); ++i)
            eraseItem(ragdoll, shapes[i]);
        return done;
    });
}

Result<Outcome> addCapsule(Document& ragdoll, const Capsule& capsule)
{
    return edit::transact(ragdoll,
                          [&](Outcome& outcome) { return insertCapsule(ragdoll, {}, capsule, outcome); });
}

Result<Outcome> changeCapsule(Document& ragdoll, size_t number, const Capsule& capsule)
{
    const std::vector<Field> shapes = capsuleFieldsOf(ragdoll);
    if (number >= shapes.size())
        return noSuchCapsule();
    return checkCapsule(capsule).map([&] {
        fill(ragdoll, shapes[number], capsule);
        return Outcome();
    });
}

Result<Outcome> removeCapsule(Document& ragdoll, size_t number)
{
    const std::vector<Field> shapes = capsuleFieldsOf(ragdoll);
    if (number >= shapes.size())
        return noSuchCapsule();
    eraseItem(ragdoll, shapes[number]);
    return Outcome();
}

Result<Capsule> mirrorImageOf(const Capsule& capsule, const pose::Skeleton& character)
{
    const int joint = character.find(capsule.bone);
    if (joint < 0)
        return fail(Text::tr("The character has no bone %1. Add the base skeleton to the scene.")
                        .arg(NameList::builtIn()->nameOf(capsule.bone)));
    const auto twinName = otherSideOf(character.name(joint));
    const int twin = twinName ? character.find(*twinName) : joint;
    if (twin < 0)
        return fail(Text::tr("The character has no bone %1 to carry the mirror image.").arg(*twinName));

    const Vec3 flip = 1.0 - 2.0 * unitAxis(sidewaysAxisOf(character));
    const Transform place = character.restGlobal()[joint] * capsule.offset;
    const Transform toTwin = inverse(character.restGlobal()[twin]);
    // A capsule looks the same from both ends and all round, so it takes the least turn that lines it up.
    const Vec3 along = toTwin.rotation * (flip * (place.rotation * unitX));
    Capsule image = capsule;
    image.bone = character.hash(twin);
    image.offset = {toTwin * (flip * place.position), shortestArc(unitX, along.x < 0 ? -along : along)};
    return image;
}

std::optional<size_t> twinOfCapsule(std::span<const Capsule> capsules, size_t number,
                                    const pose::Skeleton& character)
{
    const auto image = mirrorImageOf(capsules[number], character);
    if (!image)
        return std::nullopt;
    const auto nearestTo = [&](const Capsule& wanted) {
        std::optional<size_t> nearest;
        double least = INFINITY;
        for (size_t i = 0; i < capsules.size(); ++i) {
            const Capsule& other = capsules[i];
            const double distance = glm::distance(other.offset.position, wanted.offset.position);
            if (other.bone == wanted.bone && distance < least && distance < other.radius + wanted.radius) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    };
    // It must be mutual: of two capsules on one thigh, only one is the twin of a single one on the other.
    const auto twin = nearestTo(*image);
    const auto back = twin ? mirrorImageOf(capsules[*twin], character) : image;
    return twin && back && nearestTo(*back) == number ? twin : std::nullopt;
}

Result<Outcome> mirrorCapsule(Document& ragdoll, size_t number, const pose::Skeleton& character)
{
    const std::vector<Capsule> capsules = capsulesOf(ragdoll);
    if (number >= capsules.size())
        return noSuchCapsule();
    return mirrorImageOf(capsules[number], character).and_then([&](const Capsule& image) -> Result<Outcome> {
        const auto twin = twinOfCapsule(capsules, number, character);
        if (twin != number)
            return twin ? changeCapsule(ragdoll, *twin, image) : addCapsule(ragdoll, image);
        if (glm::distance(image.offset.position, capsules[number].offset.position) < 0.002)
            return fail(Text::tr("The capsule lies on the middle plane, so there is nothing to mirror."));
        return addCapsule(ragdoll, image);
    });
}

Result<CollisionFiles> newCollisionFiles(const Document& addOn, Game game, double lastBoneLength)
{
    if (profileOf(game).supportFor(ballJointClass) != Support::Works)
        return fail(Text::tr("%1 has no BallJoints, and only those collide with capsules.")
                        .arg(QLatin1String(profileOf(game).title)));
    // The add-on's own objects follow its ID, so the IDs next to that are not free.
    Record common = makeRecord(*findClass("BallJointCommonData"), addOn.fieldSet());
    Record ragdoll = makeRecord(*findClass("LiteRagdoll"), addOn.fieldSet());
    common.id = freshFileId();
    ragdoll.id = ObjectId(uint64_t(common.id) + 1);
    common.set("LiteRagDoll", uint64_t(ragdoll.id));
    common.set("LastBoneLength", lastBoneLength);

    const std::string version = toolkitInfo(addOn.xml(), "toolVersion");
    return makeDocument(common, addOn.dialect(), version).and_then([&](Document first) {
        return makeDocument(ragdoll, addOn.dialect(), version).map([&](Document second) {
            return CollisionFiles{std::move(first), std::move(second)};
        });
    });
}

QString companionPathOf(const QString& addOnPath, const Document& companion)
{
    const bool hasSuffix = addOnPath.endsWith(u".xml", Qt::CaseInsensitive);
    return addOnPath.chopped(hasSuffix ? 4 : 0) + u'.' + toQString(companion.root().className()) +
           QStringLiteral(".xml");
}

Result<Outcome> linkChains(Document& addOn, ObjectId commonData)
{
    int linked = 0;
    for (const auto bones = addOn.bones(); const Bone& bone : *bones) {
        for (const Field& modifier : addOn.field(bone.id)[key::modifiers].children()) {
            if (modifier.className() == ballJointClass) {
                write(addOn, modifier["CommonData"], commonData);
                ++linked;
            }
        }
    }
    if (linked == 0)
        return fail(
            Text::tr("The file has no BallJoints, and only those collide. Make a ring or a chain first."));
    return Outcome();
}

} // namespace rigsmith::rigging
