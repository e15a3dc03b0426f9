#include "model/anvil/StoredBone.h"

#include "model/anvil/Document.h"
#include "model/core/Serial.h"
#include "model/core/Text.h"

namespace rigsmith::anvil {
namespace {

/// Returns whether it is sound.
bool readGlobal(const Field& position, const Field& rotation, StoredBone& bone)
{
    const Value positionValue = position.value();
    bone.storedGlobal = {toVec3(positionValue), toQuat(rotation.value())};
    return !position.isAttribute() && !rotation.isAttribute() && hasOnlyFiniteNumbers(positionValue) &&
           isFinite(bone.storedGlobal) && std::abs(glm::length(bone.storedGlobal.rotation) - 1) < 1e-3;
}

} // namespace

StoredBone readBone(const Field& bone)
{
    bone.document().xml().prefetch(bone.node());
    const std::vector<Field> fields = bone.children();
    const auto field = [&](std::string_view name) { return findField(fields, name); };
    const auto count = [&](std::string_view name) {
        const Field found = field(name);
        return found ? std::optional(found.integer()) : std::nullopt;
    };

    StoredBone stored{BoneId(bone.node()), nextSerial(), bone.objectId()};
    const Field name = field(key::boneName);
    const std::string label = name.label();
    stored.hash = name.hash();
    stored.name = !label.empty() && hashOf(label) == stored.hash
                      ? toQString(label)
                      : bone.document().names().nameOf(stored.hash);
    stored.parentLink = field(key::parent).link();
    stored.mirrorLink = field(key::mirror).link();
    stored.storedLocal = {toVec3(field(key::localPosition).value()),
                          toQuat(field(key::localRotation).value())};
    const Field globalPosition = field(key::globalPosition);
    const Field globalRotation = field(key::globalRotation);
    if (readGlobal(globalPosition, globalRotation, stored))
        stored.globalNodes = {globalPosition.node(), globalRotation.node()};
    stored.storedIndex = count(key::index);
    stored.storedDescendants = count(key::descendantCount);
    for (const Field& modifier : field(key::modifiers).children()) {
        if (modifier.type() == FieldType::Object)
            stored.modifiers.append(toQString(modifier.className()));
    }
    return stored;
}

void rereadGlobal(const Document& document, StoredBone& bone)
{
    if (!readGlobal({document, bone.globalNodes->position}, {document, bone.globalNodes->rotation}, bone))
        bone = readBone(document.field(bone.id));
}

} // namespace rigsmith::anvil
