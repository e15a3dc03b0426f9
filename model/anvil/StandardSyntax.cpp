#include "model/anvil/Document.h"
#include "model/anvil/Syntax.h"
#include "model/core/Text.h"

#include <array>

namespace rigsmith::anvil {
namespace {

using enum FieldType;
using xml::Fragment;
using xml::NodeId;

// The first name of a type is the one that we write.
constexpr auto valueTypes = std::to_array<TypeName>({{"Single", Float},
                                                     {"UInt32", UInt32},
                                                     {"Enum", Enum},
                                                     {"UInt64", UInt64},
                                                     {"Byte", UInt8},
                                                     {"Bool", Bool},
                                                     {"Boolean", Bool},
                                                     {"SByte", Int8},
                                                     {"Int16", Int16},
                                                     {"UInt16", UInt16},
                                                     {"Int32", Int32},
                                                     {"Int64", Int64},
                                                     {"Double", Double},
                                                     {"String", String},
                                                     {"Byte[]", Bytes}});

constexpr auto componentTypes = std::to_array<TypeName>({{"Vector4", Vector4},
                                                         {"Quat", Quaternion},
                                                         {"Quaternion", Quaternion},
                                                         {"Vector3", Vector3},
                                                         {"Vector2", Vector2},
                                                         {"Matrix44", Matrix44},
                                                         {"Matrix4x4", Matrix44},
                                                         {"Matrix33", Matrix33}});

Fragment linkTo(ObjectId target)
{
    return {.tag = "Link", .children = {{"Value", {{"Name", "Value"}, {"Type", "UInt64"}}, spellId(target)}}};
}

class StandardSyntax final : public Syntax {
public:
    Shape shapeOf(const xml::Document& xml, NodeId node) const override
    {
        const std::string_view tag = xml.tag(node);
        const NodeId first = xml.node(node).firstChild;
        const bool hasOneChild = first != NodeId::None && first == xml.node(node).lastChild;
        if (tag == "Value" && first == NodeId::None) {
            const auto type = typeNamed(valueTypes, xml.rawAttribute(node, "Type").value_or(""));
            return {type == UInt32 && xml.rawAttribute(node, "HashName") ? Hash : type.value_or(Unknown),
                    node};
        }
        if (const auto type = typeNamed(componentTypes, tag))
            return {*type, node};
        if (tag == "List")
            return {List, node};
        const NodeId leaf = soleLeafOf(xml, node);
        if (isPointerTag(tag) && leaf != NodeId::None && (leaf == node || xml.tag(first) == "Link"))
            return {Link, leaf};
        if ((tag == "Reference" || tag == "FileReference" || tag == "Handle") && leaf != NodeId::None)
            return {Reference, leaf};
        if ((isPointerTag(tag) || tag == "BaseObject" || tag == "Object") && hasOneChild &&
            xml.rawAttribute(first, "ID"))
            return {Object, first};
        return {first != NodeId::None || xml.rawAttribute(node, "ID") || holdsOnlyAttributes(xml, node)
                    ? Object
                    : Unknown,
                node};
    }

    std::string_view classOf(const xml::Document& xml, NodeId body) const override { return xml.tag(body); }

    std::optional<FieldType> plainTypeNamed(std::string_view name) const override
    {
        return typeNamed(valueTypes, name);
    }

    std::string_view labelAttribute(FieldType type) const override
    {
        return type == Hash ? "HashName" : "ValueName";
    }

    void writeLink(xml::Document& xml, NodeId node, ObjectId target) const override
    {
        if (target == ObjectId::None)
            xml::removeChildren(xml, node);
        else if (xml.hasChildren(node))
            xml::setTrimmedText(xml, soleLeafOf(xml, node), spellId(target));
        else
            xml::insert(xml, xml::lastIn(xml, node), linkTo(target));
    }

    void writeReference(xml::Document& xml, const Shape& shape, ObjectId target) const override
    {
        xml::setTrimmedText(xml, shape.body, spellId(target));
        if (xml.rawAttribute(shape.body, "Path"))
            xml::setAttribute(xml, shape.body, "Path", spellId(target));
    }

    bool describe(const Field& field, Record& record) const override
    {
        const xml::Document& xml = field.document().xml();
        const std::string_view tag = xml.tag(field.node());
        if (record.type == Object) {
            record.typeName = field.className();
            if (tag == "BaseObject" || (field.node() == field.body() && !record.name.empty()))
                record.holding = Holding::Embedded;
        } else if (record.type == Reference) {
            record.label = xml.attribute(field.body(), "Path");
            record.referenceKind = xml.rawAttribute(field.body(), "IsGlobal").value_or("0");
        } else {
            record.label = field.label();
            record.typeName = xml.attribute(field.node(), "EnumName");
        }
        if (tag == "BaseObjectPtr" && !(record.info && record.info->standardType == tag))
            record.holding = Holding::BasePointer;
        if (record.info && record.info->enumInfo && isInteger(record.type)) {
            record.type = Enum;
            record.value = toInteger(record.value);
        }
        return tag != "Handle" && (record.type != Object || field.idField());
    }

    bool carries(std::string_view tag, const xml::RawAttribute& attribute) const override
    {
        const std::string_view name = attribute.name;
        if (tag == "Value" && (name == "HashName" || name == "EnumName" || name == "ValueName"))
            return true;
        if (tag == "FileReference" && (name == "IsGlobal" || name == "Path"))
            return true;
        return name == "Name" || name == "ID" || (name == "Type" && (tag == "Value" || tag == "List"));
    }

    Fragment spell(const Record& record, NumberStyle style) const override
    {
        const auto named = [&](std::string_view tag) {
            return namedFragment(tag, record, Dialect::Standard);
        };
        if (record.type == Object && record.name.empty() && record.holding == Holding::Pointer)
            return spellRoot(record, style);

        Fragment fragment;
        if (record.type == Object) {
            fragment = named(wrapperOf(record));
            fragment.children = {spellRoot(record, style)};
            fragment.children.front().remarks.clear();
        } else if (record.type == List) {
            fragment = named("List");
            for (const Record& item : record.children)
                fragment.children.push_back(spell(item, style));
        } else if (record.type == Link) {
            fragment = named(wrapperOf(record));
            if (const auto target = ObjectId(toInteger(record.value)); target != ObjectId::None)
                fragment.children = {linkTo(target)};
        } else if (record.type == Reference) {
            fragment = named("Reference");
            fragment.children = {
                {"FileReference",
                 {{"Name", "Value"}, {"IsGlobal", record.referenceKind}, {"Path", labelOf(record)}},
                 spellValue(Reference, record.value)}};
        } else if (const auto* numbers = std::get_if<Numbers>(&record.value)) {
            fragment = named(nameOfType(componentTypes, record.type));
            for (size_t i = 0; i < numbers->size(); ++i)
                fragment.children.push_back(
                    {.tag = componentTag(i, numbers->size()), .text = spellFloat((*numbers)[i], style)});
        } else {
            fragment = spellScalar(record, style);
        }
        return fragment;
    }

    Fragment spellRoot(const Record& record, NumberStyle style) const override
    {
        Fragment object{
            .tag = record.typeName, .attributes = {{"ID", spellId(record.id)}}, .remarks = record.remarks};
        for (const Record& field : record.children) {
            const bool isImplied = field.info && field.info->role == Role::Bookkeeping;
            const bool isAttribute = field.info && field.info->standardAttribute;
            if (isAttribute)
                object.attributes.emplace_back(field.name, field.type == Bool
                                                               ? displayValue(Bool, field.value).toStdString()
                                                               : spellValue(field.type, field.value, style));
            if (isImplied || isAttribute)
                std::ranges::copy(field.remarks, std::back_inserter(object.remarks));
            else
                object.children.push_back(spell(field, style));
        }
        return object;
    }

private:
    static std::string_view wrapperOf(const Record& record)
    {
        if (record.holding == Holding::Embedded)
            return "BaseObject";
        const bool isBase = record.holding == Holding::BasePointer ||
                            (record.info && record.info->standardType == "BaseObjectPtr");
        return isBase ? "BaseObjectPtr" : "ObjectPtr";
    }

    static std::string componentTag(size_t index, size_t count)
    {
        if (count <= 4)
            return {"XYZW"[index]};
        const size_t side = count == 9 ? 3 : 4;
        return "M" + std::to_string(index / side + 1) + std::to_string(index % side + 1);
    }

    static Fragment spellScalar(const Record& record, NumberStyle style)
    {
        Fragment value = namedFragment("Value", record, Dialect::Standard);
        value.text = spellValue(record.type, record.value, style);
        if (record.type == Hash) {
            value.attributes.insert(value.attributes.end(),
                                    {{"Type", "UInt32"}, {"HashName", labelOf(record)}});
        } else if (record.type == Enum && record.info && !record.info->standardType.empty()) {
            value.attributes.emplace_back("Type", record.info->standardType);
        } else if (record.type == Enum) {
            value.attributes.insert(value.attributes.end(),
                                    {{"Type", "Enum"},
                                     {"EnumName", enumNameOf(record, Dialect::Standard)},
                                     {"ValueName", labelOf(record)}});
        } else {
            value.attributes.emplace_back("Type", nameOfType(valueTypes, record.type));
        }
        if (record.type == Bytes && record.name != key::binaryData)
            value.text = std::get<QByteArray>(record.value).toHex(' ').toUpper().toStdString();
        return value;
    }
};

} // namespace

const Syntax& standardSyntax()
{
    static const StandardSyntax syntax;
    return syntax;
}

} // namespace rigsmith::anvil
