#include "model/anvil/StoredBone.h"

#include "model/anvil/Document.h"
#include "model/core/Serial.h"
#include "model/core/Text.h"

namespace rigsmith::anvil {
namespace {

// Both return whether the value is sound.

bool readPosition(const Field& field, Vec3& position)
{
    const Value value = field.value();
    position = toVec3(value);
    return !field.isAttribute() && hasOnlyFiniteNumbers(value) && isFinite(position);
}

bool readRotation(const Field& field, Quat& rotation)
{
    rotation = toQuat(field.value());
    return !field.isAttribute() && isUnit(rotation);
}

} // namespace

StoredBone readBone(const Field& bone)
{
    const std::vector<Field> fields = bone.children();
    const auto field = [&](std::string_view name) { return findField(fields, name); };
    const auto count = [&](std::string_view name) {
        const Field found = field(name);
        return found ? std::optional(found.integer()) : std::nullopt;
    };

    StoredBone stored{BoneId(bone.node()), nextSerial(), bone.objectId()};
    const Field name = field(key::boneName);
    const QString label = toQString(name.label());
    stored.hash = name.hash();
    stored.name = isLabelFor(label, stored.hash) ? label : bone.document().names().nameOf(stored.hash);
    stored.parentLink = field(key::parent).link();
    stored.mirrorLink = field(key::mirror).link();
    stored.storedLocal = {toVec3(field(key::localPosition).value()),
                          toQuat(field(key::localRotation).value())};
    const Field globalPosition = field(key::globalPosition);
    const Field globalRotation = field(key::globalRotation);
    const bool isPositionSound = readPosition(globalPosition, stored.storedGlobal.position);
    if (readRotation(globalRotation, stored.storedGlobal.rotation) && isPositionSound)
        stored.globalNodes = {globalPosition.node(), globalRotation.node()};
    stored.storedIndex = count(key::index);
    stored.storedDescendants = count(key::descendantCount);
    for (const Field& modifier : field(key::modifiers).children()) {
        if (modifier.type() == FieldType::Object)
            stored.modifiers.append(toQString(modifier.className()));
    }
    return stored;
}

void rereadGlobal(const Document& document, xml::NodeId node, StoredBone& bone)
{
    const Field field(document, node);
    if (!(node == bone.globalNodes->position ? readPosition(field, bone.storedGlobal.position)
                                             : readRotation(field, bone.storedGlobal.rotation)))
        bone = readBone(document.field(bone.id));
}

} // namespace rigsmith::anvil
