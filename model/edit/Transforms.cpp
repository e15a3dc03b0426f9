#include "model/edit/Transforms.h"

#include "model/anvil/FieldPath.h"
#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;

/// Real rigs' stored globals are within 5e-7 of their composed locals.
constexpr double noise = 1e-6;

/// `wanted`, with the stored number wherever the two are within noise; nothing if that is everywhere.
std::optional<Numbers> changed(const Numbers& stored, const Numbers& wanted)
{
    Numbers merged = withoutNoise(wanted);
    for (size_t i = 0; i < merged.size(); ++i) {
        if (std::abs(stored[i] - wanted[i]) <= noise)
            merged[i] = stored[i];
    }
    return merged == stored ? std::nullopt : std::optional(merged);
}

std::optional<Numbers> changed(const Quat& stored, const Quat& wanted)
{
    // A stored rotation that is only a little off unit length is still the same rotation.
    if (isUnit(stored) && areWithin(glm::normalize(stored), wanted, noise))
        return std::nullopt;
    return changed(numbersOf(stored), numbersOf(glm::dot(stored, wanted) < 0 ? -wanted : wanted));
}

/// For a detached bone, the frame that its stored values imply.
Transform parentFrameOf(const BoneTable& bones, const Bone& bone)
{
    if (const Bone* parent = bones.parentOf(bone))
        return parent->world;
    return bone.detachment == Detachment::None ? Transform{} : bone.world * inverse(bone.local);
}

bool fitsInFloats(const Transform& transform)
{
    return isFinite(transform) && isRotation(transform.rotation) && glm::length(transform.position) < 1e30;
}

/// For a bone that only comes along, whose local values are right as they are.
void storeGlobal(Document& document, const Bone& bone, const Transform& global)
{
    if (const auto numbers = changed(numbersOf(bone.storedGlobal.position), numbersOf(global.position)))
        write(document, {document, bone.derivedNodes->position}, *numbers);
    if (const auto numbers = changed(bone.storedGlobal.rotation, global.rotation))
        write(document, {document, bone.derivedNodes->rotation}, *numbers);
}

bool hasSoundValues(const Bone& bone)
{
    return bone.derivedNodes && isFinite(bone.storedLocal.position) && isUnit(bone.storedLocal.rotation);
}

/// `bones` is the table from before any change.
Result<> place(Document& document, const BoneTable& bones, std::span<const Placement> placements,
               Children children)
{
    std::vector<std::optional<Transform>> moved(size_t(bones.size()));
    int first = bones.size();
    int end = 0;
    for (const auto& [id, world] : placements) {
        const Bone* bone = bones.find(id);
        if (!bone)
            return noSuchBone();
        if (!fitsInFloats(world))
            return fail(Text::tr("A position must be finite, and a rotation finite and not all zeros."),
                        document.field(id).line());
        moved[bone->index] = {world.position, glm::normalize(world.rotation)};
        first = std::min(first, bone->index);
        end = std::max(end, bone->index + bone->descendants + 1);
    }

    for (int index = first; index < end; ++index) {
        const Bone& bone = bones[index];
        const bool parentMoved = bone.parent >= 0 && moved[bone.parent];
        if (!parentMoved && !moved[bone.index])
            continue;
        const Transform frame = parentMoved ? *moved[bone.parent] : parentFrameOf(bones, bone);
        const bool isPlaced = moved[bone.index].has_value();
        const bool follows = !isPlaced && children != Children::Stay;
        if (follows)
            moved[bone.index] = frame * bone.local;
        if (follows && children == Children::FollowInDraft)
            continue;
        const Transform world = moved[bone.index].value_or(bone.world);
        if (follows && hasSoundValues(bone)) {
            storeGlobal(document, bone, world);
            continue;
        }
        // The caller may have written a placed bone's fields already.
        const StoredBone stored = isPlaced ? readBone(document.field(bone.id)) : StoredBone(bone);
        storeTransforms(document, stored, follows ? bone.local : inverse(frame) * world, world);
    }

    return {};
}

} // namespace

void storeTransforms(Document& document, const StoredBone& bone, const Transform& local,
                     const Transform& global)
{
    std::vector<Field> fields;
    const auto store = [&](std::string_view name, const std::optional<Numbers>& numbers) {
        if (!numbers)
            return;
        if (fields.empty())
            fields = document.field(bone.id).children();
        write(document, findField(fields, name), *numbers);
    };
    store(key::localPosition, changed(numbersOf(bone.storedLocal.position), numbersOf(local.position)));
    store(key::localRotation, changed(bone.storedLocal.rotation, local.rotation));
    store(key::globalPosition, changed(numbersOf(bone.storedGlobal.position), numbersOf(global.position)));
    store(key::globalRotation, changed(bone.storedGlobal.rotation, global.rotation));
}

Result<Outcome> placeBones(Document& document, std::span<const Placement> placements, Children children)
{
    return transactOnBones(document, [&](Outcome&) {
        const auto bones = document.bones();
        return place(document, *bones, placements, children);
    });
}

Result<Outcome> turnInPlace(Document& document, BoneId bone, const Quat& turn)
{
    const Bone* found = document.bones()->find(bone);
    if (!found)
        return noSuchBone();
    const Placement turned{bone, found->world * Transform{{}, turn}};
    return placeBones(document, {&turned, 1}, Children::Stay);
}

Result<> placeExactly(Document& document, BoneId id, const Transform& local)
{
    const auto bones = document.bones();
    const Field bone = document.field(id);
    write(document, bone[key::localPosition], numbersOf(local.position));
    write(document, bone[key::localRotation], numbersOf(local.rotation));
    const Placement placement{id, parentFrameOf(*bones, *bones->find(id)) * local};
    return place(document, *bones, {&placement, 1}, Children::Follow);
}

bool isTransformField(const Field& field)
{
    const ClassInfo& bone = *findClass(key::bone);
    const auto names = {key::localPosition, key::localRotation, key::globalPosition, key::globalRotation};
    return componentCount(field.type()) >= 3 &&
           std::ranges::any_of(names, [&](auto name) { return field.info() == bone.find(name); });
}

Result<Outcome> setTransformField(Document& document, const Field& field, const Value& value,
                                  Children children)
{
    return transactOnBones(document, [&](Outcome& outcome) -> Result<> {
        const auto bones = document.bones();
        const Bone* bone = bones->find(document.boneAround(field));
        if (!bone)
            return noSuchBone();
        const bool isLocal = field.name() == key::localPosition || field.name() == key::localRotation;
        Transform wanted = isLocal ? bone->local : bone->world;
        Value exact = storedAs(field.type(), value);
        if (field.name() == key::localPosition || field.name() == key::globalPosition) {
            wanted.position = toVec3(exact);
        } else {
            const Quat given = toQuat(exact);
            wanted.rotation = given / glm::length(given);
            if (std::abs(glm::length(given) - 1) > 1e-4) {
                exact = numbersOf(wanted.rotation);
                outcome.notes.append(
                    Text::tr("%1 was scaled to length 1, as a rotation must be.").arg(pathOf(field)));
            }
        }
        write(document, field, exact);
        const Placement placement{bone->id, isLocal ? parentFrameOf(*bones, *bone) * wanted : wanted};
        return place(document, *bones, {&placement, 1}, children);
    });
}

} // namespace rigsmith::edit
