#include "model/anvil/FieldWriting.h"

#include "model/anvil/Document.h"
#include "model/anvil/Syntax.h"
#include "model/core/Text.h"

#include <cctype>

namespace rigsmith::anvil {
namespace {

using xml::NodeId;

std::string textOf(const Field& field)
{
    const xml::Document& xml = field.document().xml();
    return field.isAttribute() ? xml.attribute(field.node(), field.storedName()) : xml.text(field.node());
}

void setTextOf(Document& document, const Field& field, std::string_view text)
{
    if (field.isAttribute())
        xml::setAttribute(document.xml(), field.node(), field.storedName(), text);
    else if (field.type() == FieldType::String || field.type() == FieldType::Unknown)
        xml::setText(document.xml(), field.node(), text);
    else
        xml::setTrimmedText(document.xml(), field.node(), text);
}

bool spells(std::string_view text, double number)
{
    return same(parseValue(FieldType::Float, text), number);
}

/// A tuple's one text, with the numbers that differ spelled anew. Nothing where it lacks components.
std::optional<std::string> respelledTuple(const Field& field, const Numbers& numbers)
{
    const size_t count = componentCount(field.type());
    const std::string text = textOf(field);
    const std::vector<std::string_view> parts = splitTuple(text, count);
    if (parts.size() != count)
        return std::nullopt;
    NumberStyle style = field.document().numberStyle();
    style.widenedTuples &= count <= 4;
    std::string spelled = text;
    for (size_t i = std::min(numbers.size(), count); i-- > 0;) {
        if (!spells(parts[i], numbers[i]))
            spelled.replace(size_t(parts[i].data() - text.data()), parts[i].size(),
                            spellTupleComponent(numbers[i], style));
    }
    return std::string(trimmed(spelled));
}

void writeNumbers(Document& document, const Field& field, Numbers numbers)
{
    xml::Document& xml = document.xml();
    const std::vector<NodeId> nodes = componentNodes(field);
    if (nodes.size() == componentCount(field.type())) {
        for (size_t i = 0; i < std::min(numbers.size(), nodes.size()); ++i) {
            if (!spells(xml.text(nodes[i]), numbers[i]))
                xml::setTrimmedText(xml, nodes[i], spellFloat(numbers[i], document.numberStyle()));
        }
        return;
    }
    if (const auto tuple = nodes.empty() ? respelledTuple(field, numbers) : std::nullopt) {
        setTextOf(document, field, *tuple);
        return;
    }
    // Where components are missing, there is no spelling to keep.
    numbers.resize(componentCount(field.type()));
    if (field.isAttribute()) {
        setTextOf(document, field, spellValue(field.type(), numbers, document.numberStyle()));
        return;
    }
    const xml::Fragment whole =
        document.syntax().spell({.type = field.type(), .value = numbers}, document.numberStyle());
    xml::removeChildren(xml, field.node());
    xml::setText(xml, field.node(), whole.text.value_or(""));
    for (const xml::Fragment& component : whole.children)
        xml::insert(xml, xml::lastIn(xml, field.node()), component);
}

/// Leaves the elements of the bytes that did not change, as far as they can be told by their place from
/// either end.
void writeByteList(xml::Document& xml, NodeId list, const QByteArray& old, const QByteArray& bytes)
{
    const auto textAt = [&](qsizetype i) { return std::to_string(uint8_t(bytes[i])); };
    const auto sameAtEnd =
        std::mismatch(old.rbegin(), old.rend(), bytes.rbegin(), bytes.rend()).first - old.rbegin();
    const qsizetype oldEnd = old.size() - sameAtEnd;
    const qsizetype newEnd = bytes.size() - sameAtEnd;

    NodeId previous = NodeId::None;
    NodeId node = xml.node(list).firstChild;
    for (qsizetype i = 0; i < oldEnd; ++i) {
        const NodeId next = xml.node(node).next;
        if (i >= newEnd)
            xml::remove(xml, node);
        else if (old[i] != bytes[i])
            xml::setTrimmedText(xml, node, textAt(i));
        previous = node;
        node = next;
    }
    for (qsizetype i = oldEnd; i < newEnd; ++i)
        previous = xml::insert(xml, {list, previous}, {.tag = "Unsigned8", .text = textAt(i)});
}

void writeBytes(Document& document, const Field& field, const Value& old, const QByteArray& bytes)
{
    xml::Document& xml = document.xml();
    const bool holdsText = !xml.hasChildren(field.node()) && !trimmed(textOf(field)).empty();
    if (!field.isAttribute() && xml.tag(field.node()).ends_with("Array") && !holdsText) {
        const auto* readable = std::get_if<QByteArray>(&old);
        if (!readable)
            xml::removeChildren(xml, field.node());
        writeByteList(xml, field.node(), readable ? *readable : QByteArray(), bytes);
        return;
    }
    std::string text(trimmed(textOf(field)));
    const bool asHex = text.empty() ? field.name() != key::binaryData : isSpacedHex(text);
    QByteArray digits = asHex ? bytes.toHex(' ') : bytes.toBase64();
    if (asHex && std::ranges::none_of(text, [](char c) { return c >= 'a' && c <= 'f'; }))
        digits = digits.toUpper();
    if (asHex || std::ssize(text) - std::ranges::count_if(text, isSpace) != digits.size()) {
        text = digits.toStdString();
    } else {
        // Wrapped Base64 keeps its line breaks.
        const char* next = digits.constData();
        for (char& c : text)
            c = isSpace(c) ? c : *next++;
    }
    setTextOf(document, field, text);
}

/// In the letter case of the old text.
std::string spellFlag(bool flag, std::string_view old)
{
    if (old == "0" || old == "1")
        return flag ? "1" : "0";
    if (old == "true" || old == "false")
        return flag ? "true" : "false";
    if (old == "TRUE" || old == "FALSE")
        return flag ? "TRUE" : "FALSE";
    return flag ? "True" : "False";
}

/// The file's own word for an enum's value comes first: games differ, and the table knows few enums.
std::string enumLabel(const Field& field, int64_t value)
{
    const xml::Document& xml = field.document().xml();
    const std::string_view typeAttribute =
        field.document().dialect() == Dialect::Standard ? "EnumName" : "Type";
    const auto enumName = xml.rawAttribute(field.node(), typeAttribute);
    const std::string number = std::to_string(value);
    for (NodeId node = xml::Document::root(); enumName && node != NodeId::None; node = xml.following(node)) {
        if (trimmed(xml.node(node).tail) == number && xml.rawAttribute(node, typeAttribute) == enumName)
            return Field(field.document(), node).label();
    }
    return labelOf({.type = FieldType::Enum, .value = value, .info = field.info()});
}

void setLabel(Document& document, const Field& field, const std::function<std::string()>& label)
{
    const std::string_view attribute = document.syntax().labelAttribute(field.type());
    if (!field.isAttribute() && document.xml().rawAttribute(field.node(), attribute))
        xml::setAttribute(document.xml(), field.node(), attribute, label());
}

void applySplices(Document& document, std::vector<Splice> splices, const std::vector<Splice>& more = {})
{
    splices.insert(splices.end(), more.begin(), more.end());
    // The blob has the old bytes already, which take long to read from a list.
    const auto blob = document.blob();
    if (const QByteArray bytes = spliced(*blob, std::move(splices)); bytes != blob->bytes)
        writeBytes(document, document.blobField(), blob->bytes, bytes);
}

QByteArray bytesOf(const Field& field)
{
    return field.document().blob()->bytes.mid(field.slot()->offset, field.slot()->size);
}

/// Where an item at `position` of a list in a blob starts.
qsizetype offsetAt(const Field& list, size_t position)
{
    const Slot& slot = *list.slot();
    return position < slot.children.size() ? slot.children[position].offset : slot.offset + slot.size;
}

xml::Place placeAt(const xml::Document& xml, const Field& list, size_t position)
{
    xml::Place place{list.node(), NodeId::None};
    for (const NodeId item : xml.children(list.node())) {
        if (position-- == 0)
            break;
        place.previous = item;
    }
    return place;
}

} // namespace

void write(Document& document, const Field& field, const Value& value)
{
    const FieldType type = field.type();
    const Value stored = storedAs(type, value);
    const Value old = field.value();
    if (!field || same(old, stored))
        return;
    if (field.slot()) {
        applySplices(document, {spliceFor(*document.blob(), *field.slot(), stored)});
        return;
    }
    const auto whole = toInteger(stored);
    if (type == FieldType::Enum)
        setLabel(document, field, [&] { return enumLabel(field, whole); });
    else if (type == FieldType::Hash)
        setLabel(document, field, [&] { return document.names().nameOf(NameHash(whole)).toStdString(); });

    if (const auto* numbers = std::get_if<Numbers>(&stored))
        writeNumbers(document, field, *numbers);
    else if (const auto* bytes = std::get_if<QByteArray>(&stored))
        writeBytes(document, field, old, *bytes);
    else if (type == FieldType::Link && !field.isAttribute())
        document.syntax().writeLink(document.xml(), field.node(), ObjectId(whole));
    else if (type == FieldType::Reference && !field.isAttribute())
        document.syntax().writeReference(document.xml(), {type, field.body()}, ObjectId(whole));
    else if (type == FieldType::Bool)
        setTextOf(document, field, spellFlag(whole != 0, trimmed(textOf(field))));
    else
        setTextOf(document, field, spellValue(type, stored, document.numberStyle()));
}

void write(Document& document, const Changes& changes)
{
    std::vector<Splice> splices;
    for (const auto& [field, value] : changes) {
        if (field.slot())
            splices.push_back(spliceFor(*document.blob(), *field.slot(), value));
        else
            write(document, field, value);
    }
    if (!splices.empty())
        applySplices(document, std::move(splices));
}

void write(Document& document, const Field& field, ObjectId link)
{
    write(document, field, uint64_t(link));
}

void write(Document& document, const Field& field, const Name& name)
{
    write(document, field, uint64_t(name.hash));
    // A bare hash keeps whatever true name the file or the list has for it.
    if (field.type() == FieldType::Hash && isLabelFor(name.text, name.hash))
        setLabel(document, field, [&] { return name.text.toStdString(); });
}

void relabel(Document& document, const Field& hash)
{
    setLabel(document, hash, [&] { return document.names().nameOf(hash.hash()).toStdString(); });
}

Field insertItem(Document& document, const Field& list, size_t position, Record item)
{
    item.name.clear();
    return insertItem(document, list, position, document.syntax().spell(item, document.numberStyle()));
}

Field insertItem(Document& document, const Field& list, size_t position, const xml::Fragment& markup)
{
    return list.item(xml::insert(document.xml(), placeAt(document.xml(), list, position), markup));
}

Field insertItemCopy(Document& document, const Field& list, size_t position, const Field& original)
{
    if (list.slot()) {
        applySplices(document, {{offsetAt(list, position), 0, bytesOf(original)}}, recount(*list.slot(), 1));
        return {};
    }
    xml::Document& xml = document.xml();
    return list.item(xml::insertCopy(xml, placeAt(xml, list, position), original.node()));
}

void eraseItem(Document& document, const Field& item)
{
    if (item.slot())
        applySplices(document, {{item.slot()->offset, item.slot()->size, {}}},
                     recount(*item.parent().slot(), -1));
    else
        xml::remove(document.xml(), item.node());
}

void clearList(Document& document, const Field& list)
{
    if (list.type() == FieldType::List && document.xml().hasChildren(list.node()))
        xml::removeChildren(document.xml(), list.node());
}

void shiftItem(Document& document, const Field& list, size_t from, size_t to)
{
    if (list.slot()) {
        const Field item = list.children()[from];
        applySplices(document, {{item.slot()->offset, item.slot()->size, {}},
                                {offsetAt(list, to > from ? to + 1 : to), 0, bytesOf(item)}});
        return;
    }
    xml::Document& xml = document.xml();
    xml::moveAfter(xml, placeAt(xml, list, from + 1).previous,
                   placeAt(xml, list, to > from ? to + 1 : to).previous);
}

Field insertField(Document& document, const Field& object, const Field& previous, const Record& field)
{
    const xml::Fragment fragment = document.syntax().spell(field, document.numberStyle());
    return {document, xml::insert(document.xml(), {object.body(), previous.node()}, fragment), field.info};
}

Field replaceField(Document& document, const Field& old, const Record& field)
{
    const Field added = insertField(document, old.parent(), old, field);
    eraseItem(document, old);
    return added;
}

void clearPointer(Document& document, const Field& field)
{
    const std::string_view tag = document.xml().tag(field.node());
    if (tag.ends_with("Ptr"))
        replaceField(document, field,
                     {.name = std::string(field.storedName()),
                      .type = FieldType::Link,
                      .value = uint64_t(0),
                      .holding = tag == "BaseObjectPtr" ? Holding::BasePointer : Holding::Pointer});
}

} // namespace rigsmith::anvil
