#include "model/anvil/Document.h"
#include "model/anvil/Syntax.h"
#include "model/core/Text.h"

#include <array>

namespace rigsmith::anvil {
namespace {

using enum FieldType;
using xml::Fragment;
using xml::NodeId;

// The first name of a type is the one that we write. No signed type has been seen in a real file.
constexpr auto leafTypes = std::to_array<TypeName>(
    {{"Float", Float},     {"Vector4", Vector4},   {"Quaternion", Quaternion}, {"Enum", Enum},
     {"Unsigned8", UInt8}, {"Unsigned16", UInt16}, {"Hash32", Hash},           {"Bool", Bool},
     {"String", String},   {"Unsigned32", UInt32}, {"Unsigned64", UInt64},     {"Signed8", Int8},
     {"Signed16", Int16},  {"Signed32", Int32},    {"Signed64", Int64},        {"Int8", Int8},
     {"Int16", Int16},     {"Int32", Int32},       {"Int64", Int64},           {"Double", Double},
     {"Vector2", Vector2}, {"Vector3", Vector3},   {"Matrix33", Matrix33},     {"Matrix44", Matrix44}});

Fragment linkTo(const std::string& name, ObjectId target)
{
    Fragment link{.tag = "Link", .text = spellId(target)};
    if (!name.empty())
        link.attributes.emplace_back("Name", name);
    link.attributes.emplace_back("Path", spellId(target));
    return link;
}

std::string_view tagOf(const Record& record)
{
    if (record.type == Object && record.holding == Holding::Embedded)
        return "BaseObject";
    if (record.type == Object || record.type == Link)
        return record.holding == Holding::BasePointer ? "BaseObjectPtr" : "ObjectPtr";
    switch (record.type) {
    case Reference: return "Reference";
    case List: return "DynamicSmallArray";
    case Bytes: return "DynamicBigArray";
    default: return nameOfType(leafTypes, record.type);
    }
}

std::string_view itemTypeOf(const Record& list)
{
    if (!list.children.empty())
        return tagOf(list.children.front());
    if (!list.typeName.empty())
        return list.typeName;
    return list.info && !list.info->itemType.empty() ? list.info->itemType : "ObjectPtr";
}

class SchemaSyntax final : public Syntax {
public:
    Shape shapeOf(const xml::Document& xml, NodeId node) const override
    {
        const std::string_view tag = xml.tag(node);
        const bool isLeaf = !xml.hasChildren(node);
        if (const auto type = typeNamed(leafTypes, tag); type && (isLeaf || componentCount(*type) > 0))
            return {*type, node};
        if (tag.ends_with("Array")) {
            const bool isBlob = tag == "DynamicBigArray" || xml.rawAttribute(node, "Name") == key::binaryData;
            return {isBlob && xml.rawAttribute(node, "Type") == "Unsigned8" ? Bytes : List, node};
        }
        if (xml.rawAttribute(node, "ID") || xml.rawAttribute(node, "PointerType") == "Inlined")
            return {Object, node};
        const NodeId leaf = soleLeafOf(xml, node);
        if (isPointerTag(tag) && leaf != NodeId::None && (isLeaf || xml.tag(leaf) == "Link"))
            return {Link, leaf};
        if ((tag == "Reference" || tag == "Handle") && isLeaf)
            return {Reference, node};
        return {isLeaf && tag != "BaseObject" && !holdsOnlyAttributes(xml, node) ? Unknown : Object, node};
    }

    std::string_view classOf(const xml::Document& xml, NodeId body) const override
    {
        return xml.rawAttribute(body, "Type").value_or(xml.tag(body));
    }

    std::optional<FieldType> plainTypeNamed(std::string_view name) const override
    {
        return typeNamed(leafTypes, name);
    }

    std::string_view labelAttribute(FieldType type) const override
    {
        return type == Hash ? "HashValue" : "Value";
    }

    void writeLink(xml::Document& xml, NodeId node, ObjectId target) const override
    {
        xml::setAttribute(xml, node, "PointerType", target == ObjectId::None ? "Null" : "Link");
        if (target == ObjectId::None) {
            xml::removeChildren(xml, node);
        } else if (xml.hasChildren(node)) {
            const NodeId link = soleLeafOf(xml, node);
            xml::setTrimmedText(xml, link, spellId(target));
            if (xml.rawAttribute(link, "Path"))
                xml::setAttribute(xml, link, "Path", spellId(target));
        } else {
            xml::insert(xml, xml::lastIn(xml, node), linkTo(xml.attribute(node, "Name"), target));
        }
    }

    void writeReference(xml::Document& xml, const Shape& shape, ObjectId target) const override
    {
        const NodeId node = shape.body;
        if (target == ObjectId::None) {
            xml::setAttribute(xml, node, "PointerType", "Null");
            xml::removeAttribute(xml, node, "ReferenceType");
            xml::removeAttribute(xml, node, "Path");
            xml::setText(xml, node, "");
            xml::removeChildren(xml, node);
            return;
        }
        xml::setAttribute(xml, node, "PointerType", "External");
        if (!xml.rawAttribute(node, "ReferenceType"))
            xml::setAttribute(xml, node, "ReferenceType", "0");
        xml::setAttribute(xml, node, "Path", spellId(target));
        xml::setTrimmedText(xml, node, spellId(target));
    }

    bool describe(const Field& field, Record& record) const override
    {
        const xml::Document& xml = field.document().xml();
        const NodeId node = field.node();
        const std::string_view tag = xml.tag(node);
        record.typeName = xml.attribute(node, "Type");
        record.label = record.type == Reference ? xml.attribute(node, "Path") : field.label();
        record.referenceKind = xml.rawAttribute(node, "ReferenceType").value_or("0");
        if (!isPointerTag(tag))
            record.holding = Holding::Embedded;
        else if (tag == "BaseObjectPtr")
            record.holding = Holding::BasePointer;
        if (record.type == Object)
            return !record.typeName.empty() && (isPointerTag(tag) || tag == "BaseObject" || tag == "Object");
        return tag != "Handle";
    }

    bool carries(std::string_view tag, const xml::RawAttribute& attribute) const override
    {
        const auto [name, value] = attribute;
        if (name == "IsManaged")
            return equalIgnoringCase(value, "true");
        if (name == "PointerType")
            return value == "Null" || value == "Link" || value == "Inlined" || value == "External";
        return name == "Name" || name == "ID" || name == "Type" || (tag == "Hash32" && name == "HashValue") ||
               (tag == "Enum" && name == "Value") || (tag == "Link" && name == "Path") ||
               (tag == "Reference" && (name == "Path" || name == "ReferenceType"));
    }

    Fragment spell(const Record& record, NumberStyle style) const override
    {
        Fragment fragment = namedFragment(tagOf(record), record, Dialect::Schema);
        auto& attributes = fragment.attributes;
        const auto target = ObjectId(toInteger(record.value));
        switch (record.type) {
        case Object:
            attributes.emplace(attributes.begin(), "ID", spellId(record.id));
            attributes.emplace_back("Type", record.typeName);
            if (record.holding != Holding::Embedded)
                attributes.emplace_back("PointerType", "Inlined");
            break;
        case List: attributes.emplace_back("Type", itemTypeOf(record)); break;
        case Bytes:
            attributes.emplace_back("Type", "Unsigned8");
            for (const char byte : std::get<QByteArray>(record.value))
                fragment.children.push_back({.tag = "Unsigned8", .text = std::to_string(uint8_t(byte))});
            break;
        case Link:
            if (target != ObjectId::None)
                fragment.children = {linkTo(attributes.empty() ? "" : attributes.front().second, target)};
            attributes.emplace_back("PointerType", target == ObjectId::None ? "Null" : "Link");
            break;
        case Reference: spellReference(record, fragment); break;
        case Hash:
            attributes.emplace_back("HashValue", labelOf(record));
            fragment.text = spellValue(Hash, record.value);
            break;
        case Enum:
            attributes.insert(attributes.end(),
                              {{"Type", enumNameOf(record, Dialect::Schema)}, {"Value", labelOf(record)}});
            [[fallthrough]];
        default: fragment.text = spellValue(record.type, record.value, style);
        }
        for (const Record& child : record.children)
            fragment.children.push_back(spell(child, style));
        return fragment;
    }

    Fragment spellRoot(const Record& record, NumberStyle style) const override
    {
        Fragment root = spell(record, style);
        root.tag = "Object";
        root.attributes = {{"ID", spellId(record.id)}, {"Type", record.typeName}, {"IsManaged", "true"}};
        return root;
    }

private:
    static void spellReference(const Record& record, Fragment& fragment)
    {
        auto& attributes = fragment.attributes;
        const std::string_view target =
            record.typeName.empty() && record.info ? record.info->target : record.typeName;
        if (!target.empty())
            attributes.emplace_back("Type", target);
        if (toInteger(record.value) == 0) {
            attributes.emplace_back("PointerType", "Null");
            return;
        }
        attributes.insert(attributes.end(), {{"PointerType", "External"},
                                             {"ReferenceType", record.referenceKind},
                                             {"Path", labelOf(record)}});
        fragment.text = spellValue(Reference, record.value);
    }
};

} // namespace

const Syntax& schemaSyntax()
{
    static const SchemaSyntax syntax;
    return syntax;
}

} // namespace rigsmith::anvil
