#include "model/anvil/Record.h"

#include "model/anvil/Document.h"
#include "model/anvil/Syntax.h"
#include "model/core/Text.h"

namespace rigsmith::anvil {
namespace {

/// Takes the remarks from the markup of one field, and checks that there is nothing else in it to lose.
Result<> sweep(const Field& field, xml::NodeId id, Record& record)
{
    const xml::Document& xml = field.document().xml();
    const xml::Node& node = xml.node(id);
    const QString tag = toQString(xml.tag(id));

    xml::AttributeScanner scanner(node.startTag);
    while (const auto attribute = scanner.next()) {
        const bool isField =
            id == field.body() && field.type() == FieldType::Object && !isStructural(attribute->name);
        if (!isField && !field.document().syntax().carries(xml.tag(id), *attribute))
            return fail(Text::tr("The attribute %1 of <%2> has no known place in another file.")
                            .arg(toQString(attribute->name), tag),
                        xml.lineOf(id));
    }
    const bool holdsText = !xml.hasChildren(id) && !isContainer(field.type());
    const bool isRoot = id == xml::Document::root();
    if ((!isRoot && !trimmed(xml::unescape(node.lead)).empty()) ||
        (!holdsText && !trimmed(xml.text(id)).empty()))
        return fail(Text::tr("The loose text at <%1> has no known place in another file.").arg(tag),
                    xml.lineOf(id));
    for (const std::string_view content : {isRoot ? std::string_view() : node.lead, node.tail})
        std::ranges::move(xml::remarksIn(content), std::back_inserter(record.remarks));

    if (id == field.body() && isContainer(field.type()))
        return {};
    for (const xml::NodeId child : xml.children(id)) {
        if (auto swept = sweep(field, child, record); !swept)
            return swept;
    }
    return {};
}

} // namespace

const Record* Record::find(std::string_view fieldName) const
{
    const auto found = std::ranges::find_if(children, [&](const Record& child) {
        return child.name == fieldName || (child.info && child.info->isCalled(fieldName));
    });
    return found == children.end() ? nullptr : &*found;
}

Record* Record::find(std::string_view fieldName)
{
    return const_cast<Record*>(std::as_const(*this).find(fieldName));
}

void Record::set(std::string_view fieldName, Value fieldValue)
{
    if (Record* field = find(fieldName)) {
        field->value = storedAs(field->type, std::move(fieldValue));
        field->label.clear();
        if (auto* numbers = std::get_if<Numbers>(&field->value))
            numbers->resize(componentCount(field->type));
    }
}

Result<Record> capture(const Field& field)
{
    Record record{std::string(field.name()), field.type(), field.value(), field.info()};
    const QString name =
        toQString(field.name().empty() ? field.document().xml().tag(field.node()) : field.name());
    if (const auto* unreadable = std::get_if<Unreadable>(&record.value))
        return fail(Text::tr("%1 holds \"%2\", which is not a value of its type. Correct it first.")
                        .arg(name, toQString(unreadable->text)),
                    field.line());
    const auto unknown = [&] {
        return fail(
            Text::tr("%1 is of a type that Rigsmith does not know, so it cannot be spelled anew.").arg(name),
            field.line());
    };
    if (field.type() == FieldType::Unknown)
        return unknown();
    if (field.isAttribute())
        return record;
    if (!field.document().syntax().describe(field, record))
        return unknown();
    if (auto swept = sweep(field, field.node(), record); !swept)
        return fail(swept.error());
    if (const Field id = field.idField(); id && std::holds_alternative<Unreadable>(id.value()))
        return capture(id);
    record.id = field.objectId();

    for (const Field& child : field.children()) {
        auto captured = capture(child);
        if (!captured)
            return captured;
        record.children.push_back(std::move(*captured));
    }
    return record;
}

Record makeRecord(const FieldInfo& info)
{
    const bool neutral = isContainer(info.type) || std::holds_alternative<std::monostate>(info.initial);
    Record record{std::string(info.name), info.type,
                  neutral ? neutralValue(info.type) : storedAs(info.type, info.initial), &info};
    record.typeName = info.type == FieldType::List ? info.itemType : info.target;
    if (info.type == FieldType::Object && info.name != key::reflex3) {
        record.holding = Holding::Embedded;
        record.children = makeRecord(*findClass(info.target), FieldSet::Syndicate).children;
    }
    if (const auto* items = info.type == FieldType::List ? std::get_if<Numbers>(&info.initial) : nullptr) {
        const FieldType type = *schemaSyntax().plainTypeNamed(info.itemType);
        for (const double item : *items)
            record.children.push_back({.type = type, .value = storedAs(type, item)});
    }
    return record;
}

Record makeRecord(const ClassInfo& info, FieldSet fieldSet)
{
    Record record{.type = FieldType::Object, .typeName = std::string(info.name)};
    for (const FieldInfo& field : info.fields) {
        if (field.isIn(fieldSet) && field.name != key::reflex3)
            record.children.push_back(makeRecord(field));
    }
    return record;
}

Record makeItem(const FieldInfo& list, FieldSet fieldSet)
{
    Record item = makeRecord(*findClass(list.target), fieldSet);
    item.holding = holdingOfItems(list);
    return item;
}

Holding holdingOfItems(const FieldInfo& list)
{
    return list.itemType == "BaseObject" ? Holding::Embedded : Holding::Pointer;
}

} // namespace rigsmith::anvil
