#include "model/anvil/StoredBone.h"

#include "model/anvil/Document.h"
#include "model/core/Serial.h"
#include "model/core/Text.h"

namespace rigsmith::anvil {
namespace {

// These return whether the value is sound.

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

bool readCount(const Field& field, std::optional<int64_t>& count)
{
    if (!field)
        return true;
    const Value value = field.value();
    count = toInteger(value);
    return !field.isAttribute() && isInteger(field.type()) && !std::holds_alternative<Unreadable>(value);
}

} // namespace

xml::NodeId StoredBone::derivedFieldAt(const xml::Document& xml, xml::NodeId node) const
{
    if (!derivedNodes)
        return xml::NodeId::None;
    for (const xml::NodeId field :
         {derivedNodes->position, derivedNodes->rotation, derivedNodes->index, derivedNodes->descendants}) {
        if (node == field || xml.node(node).parent == field)
            return field;
    }
    return xml::NodeId::None;
}

StoredBone readBone(const Field& bone)
{
    const std::vector<Field> fields = bone.children();
    const auto field = [&](std::string_view name) { return findField(fields, name); };

    StoredBone stored{BoneId(bone.node()), nextSerial(), bone.objectId()};
    const Field name = field(key::boneName);
    const QString label = toQString(name.label());
    stored.hash = name.hash();
    stored.name = isLabelFor(label, stored.hash) ? label : bone.document().names().nameOf(stored.hash);
    stored.parentLink = field(key::parent).link();
    stored.mirrorLink = field(key::mirror).link();
    stored.storedLocal = {toVec3(field(key::localPosition).value()),
                          toQuat(field(key::localRotation).value())};
    const Field position = field(key::globalPosition);
    const Field rotation = field(key::globalRotation);
    const Field index = field(key::index);
    const Field descendants = field(key::descendantCount);
    const std::array areSound{readPosition(position, stored.storedGlobal.position),
                              readRotation(rotation, stored.storedGlobal.rotation),
                              readCount(index, stored.storedIndex),
                              readCount(descendants, stored.storedDescendants)};
    if (std::ranges::count(areSound, false) == 0)
        stored.derivedNodes = {position.node(), rotation.node(), index.node(), descendants.node()};

    for (const Field& modifier : field(key::modifiers).children()) {
        if (modifier.type() == FieldType::Object)
            stored.modifiers.append(toQString(modifier.className()));
    }
    return stored;
}

void rereadDerived(const Document& document, xml::NodeId node, StoredBone& bone)
{
    const Field field(document, node);
    bool isSound = false;
    if (node == bone.derivedNodes->position)
        isSound = readPosition(field, bone.storedGlobal.position);
    else if (node == bone.derivedNodes->rotation)
        isSound = readRotation(field, bone.storedGlobal.rotation);
    else
        isSound =
            readCount(field, node == bone.derivedNodes->index ? bone.storedIndex : bone.storedDescendants);
    if (!isSound)
        bone = readBone(document.field(bone.id));
}

} // namespace rigsmith::anvil
