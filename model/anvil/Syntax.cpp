#include "model/anvil/Syntax.h"

#include "model/anvil/Names.h"
#include "model/core/Text.h"

#include <algorithm>

namespace rigsmith::anvil {

const Syntax& Syntax::of(Dialect dialect)
{
    return dialect == Dialect::Standard ? standardSyntax() : schemaSyntax();
}

bool isStructural(std::string_view attributeName)
{
    return attributeName == "ID" || attributeName == "Name" || attributeName == "Type" ||
           attributeName == "PointerType" || attributeName == "IsManaged" ||
           attributeName.starts_with("xmlns");
}

bool holdsOnlyAttributes(const xml::Document& xml, xml::NodeId node)
{
    xml::AttributeScanner scanner(xml.node(node).startTag);
    while (const auto attribute = scanner.next()) {
        if (!isStructural(attribute->name))
            return trimmed(xml.node(node).tail).empty();
    }
    return false;
}

xml::NodeId soleLeafOf(const xml::Document& xml, xml::NodeId node)
{
    while (xml.hasChildren(node)) {
        if (xml.node(node).firstChild != xml.node(node).lastChild)
            return xml::NodeId::None;
        node = xml.node(node).firstChild;
    }
    return node;
}

std::optional<FieldType> typeNamed(std::span<const TypeName> names, std::string_view name)
{
    const auto found = std::ranges::find_if(names, [&](const TypeName& known) {
        return known.name.size() == name.size() && known.name.back() == name.back() && known.name == name;
    });
    return found == names.end() ? std::nullopt : std::optional(found->type);
}

std::string_view nameOfType(std::span<const TypeName> names, FieldType type)
{
    const auto found = std::ranges::find(names, type, &TypeName::type);
    return found == names.end() ? std::string_view() : found->name;
}

xml::Fragment namedFragment(std::string_view tag, const Record& record, Dialect dialect)
{
    xml::Fragment fragment{.tag = std::string(tag), .remarks = record.remarks};
    if (record.info && record.info->isCalled(record.name))
        fragment.attributes.emplace_back("Name", record.info->nameIn(dialect));
    else if (!record.name.empty())
        fragment.attributes.emplace_back("Name", record.name);
    return fragment;
}

std::string labelOf(const Record& record)
{
    if (!record.label.empty())
        return record.label;
    const int64_t number = toInteger(record.value);
    if (record.type == FieldType::Hash)
        return NameList::builtIn()->nameOf(NameHash(number)).toStdString();
    const auto name =
        record.info && record.info->enumInfo ? record.info->enumInfo->nameOf(number) : std::nullopt;
    return name ? std::string(*name) : spellValue(record.type, record.value);
}

std::string enumNameOf(const Record& record, Dialect dialect)
{
    const EnumInfo own{record.typeName};
    const EnumInfo* known = record.info ? record.info->enumInfo : nullptr;
    const bool isKnownOne = known && (record.typeName.empty() || known->schemaName == record.typeName ||
                                      known->nameIn(Dialect::Standard) == record.typeName);
    return std::string((isKnownOne ? *known : own).nameIn(dialect));
}

std::string spellId(ObjectId id)
{
    return std::to_string(uint64_t(id));
}

} // namespace rigsmith::anvil
