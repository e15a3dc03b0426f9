// How the constraints are found in a store, however it is laid out.
#include "model/anvil/Document.h"
#include "model/anvil/reflex3/Constraints.h"
#include "model/core/Text.h"

#include <QHash>

namespace rigsmith::reflex3 {
namespace {

using namespace anvil;

std::optional<Type> typeOf(const Field& object)
{
    const std::string_view name = object.className();
    if (name == "Reflex3PhysicsRecord")
        return Type::Physics;
    const Field id = object["ConstraintID"];
    const double number = id.number();
    const QString text = displayValue(id.type(), id.value());
    for (const TypeInfo& info : allTypes()) {
        if (id ? number == double(info.type) || text == info.name() : name == info.className)
            return info.type;
    }
    return std::nullopt;
}

size_t fingerprintOf(const Field& object)
{
    const Document& document = object.document();
    const xml::Document& xml = document.xml();
    size_t hash = qHashMulti(0, &document, xml.revision().document, uint32_t(object.node()));
    if (const Slot* slot = object.slot()) {
        const auto blob = document.blob();
        return qHashMulti(hash, slot->offset, int(blob->format),
                          QByteArrayView(blob->bytes).sliced(slot->offset, slot->size));
    }
    for (xml::NodeId id = object.node(); id != xml::NodeId::None; id = xml.following(id, object.node()))
        hash = qHashMulti(hash, uint32_t(id), QByteArrayView(xml.node(id).startTag),
                          QByteArrayView(xml.node(id).tail));
    return hash;
}

void collectParts(const Field& container, Constraint::Parts& parts)
{
    const std::vector<Field> fields = container.children();
    if (const Field bone = findField(fields, key::boneName))
        parts.bones.push_back({container, bone.hash(), findField(fields, "ParentBoneID").hash()});
    for (const Field& field : fields) {
        if (isContainer(field.type()))
            collectParts(field, parts);
        else if (field.type() == FieldType::Bytes)
            parts.bytes.push_back(field);
    }
}

Constraint::Parts partsOf(const Field& object, std::optional<Type> type)
{
    Constraint::Parts parts;
    const std::vector<Field> fields = deepFields(object);
    parts.sortDepth = findField(fields, "SortDepth");
    if (type == Type::ConstraintList && !object.slot())
        return parts;
    collectParts(object, parts);

    std::vector<std::string_view> holders{"ConstrainedObject", "ConstrainedObjects", "Outputs"};
    if (type == Type::Offset)
        holders.push_back(key::targets);
    for (const std::string_view name : holders) {
        if (const Field holder = findField(fields, name))
            std::ranges::copy_if(parts.bones, std::back_inserter(parts.moved),
                                 [&](const BoneInfo& info) { return holder.contains(info.field); });
    }
    return parts;
}

class Lister {
public:
    explicit Lister(std::span<const Constraint> earlier)
    {
        for (const Constraint& constraint : earlier)
            m_earlier.insert(constraint.fingerprint, &constraint);
    }

    void collect(const Field& container, int list)
    {
        for (const Field& field : container.children()) {
            auto constraint = field.type() == FieldType::Object ? read(field) : std::nullopt;
            const bool isList = constraint && constraint->type == Type::ConstraintList;
            // A header may wrap a body that names the same type again.
            const bool isOwnBody = isList && list >= 0 && container == found[list].field;
            if (!constraint || isOwnBody) {
                collect(field, list);
                continue;
            }
            constraint->list = list;
            found.push_back(std::move(*constraint));
            if (isList && !field.slot())
                collect(field, int(found.size()) - 1);
        }
    }

    std::vector<Constraint> found;

private:
    /// Nothing for an object that is no constraint.
    std::optional<Constraint> read(const Field& object) const
    {
        if (object.className() == "Reflex3SkeletonConstraint")
            return std::nullopt; // A set is not worth a fingerprint.
        const size_t fingerprint = fingerprintOf(object);
        if (const Constraint* known = m_earlier.value(fingerprint))
            return *known;
        const auto type = typeOf(object);
        if (!type && !object.slot() && !object["ConstraintID"])
            return std::nullopt;
        return Constraint{.field = object,
                          .type = type,
                          .fingerprint = fingerprint,
                          .parts = std::make_shared<const Constraint::Parts>(partsOf(object, type))};
    }

    QHash<size_t, const Constraint*> m_earlier;
};

} // namespace

std::vector<Constraint> readConstraints(const Document& document, std::span<const Constraint> earlier)
{
    Lister lister(earlier);
    lister.collect(document.blob() ? Field::ofBlob(document) : document.reflex3(), -1);
    return std::move(lister.found);
}

} // namespace rigsmith::reflex3
