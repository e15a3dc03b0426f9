#pragma once

#include "model/anvil/Record.h"
#include "model/anvil/ValueText.h"
#include "model/xml/Editing.h"

namespace rigsmith::anvil {

/// What an element stores.
struct Shape {
    FieldType type;
    xml::NodeId body; ///< The element, at or below it, that has the text, components, fields or items.
};

/// All that differs between the two dialects. Only the field layer uses it.
class Syntax {
public:
    static const Syntax& of(Dialect dialect);
    virtual ~Syntax() = default;

    virtual Shape shapeOf(const xml::Document& xml, xml::NodeId node) const = 0;
    virtual std::string_view classOf(const xml::Document& xml, xml::NodeId body) const = 0;
    virtual std::optional<FieldType> plainTypeNamed(std::string_view name) const = 0;
    /// The attribute that holds a label for a hash or an enum.
    virtual std::string_view labelAttribute(FieldType type) const = 0;

    virtual void writeLink(xml::Document& xml, xml::NodeId node, ObjectId target) const = 0;
    virtual void writeReference(xml::Document& xml, const Shape& shape, ObjectId target) const = 0;

    /// Fills in the record's type name, label and holding. False for markup that cannot be spelled anew.
    virtual bool describe(const Field& field, Record& record) const = 0;
    /// Whether a record keeps all that the attribute means.
    virtual bool carries(std::string_view tag, const xml::RawAttribute& attribute) const = 0;
    virtual xml::Fragment spell(const Record& record, NumberStyle style) const = 0;
    /// As the root element of a file.
    virtual xml::Fragment spellRoot(const Record& record, NumberStyle style) const = 0;
};

const Syntax& standardSyntax();
const Syntax& schemaSyntax();

constexpr bool isPointerTag(std::string_view tag)
{
    return tag == "ObjectPtr" || tag == "BaseObjectPtr";
}

/// Whether an attribute of an object is part of the dialect, and so not a field.
bool isStructural(std::string_view attributeName);

/// Whether an element has no text, and attributes that are fields.
bool holdsOnlyAttributes(const xml::Document& xml, xml::NodeId node);

/// The innermost element of a chain of only children, such as `<ObjectPtr><Link><Value>`; else None.
xml::NodeId soleLeafOf(const xml::Document& xml, xml::NodeId node);

/// The dialects' words for a type that holds its value as text or components.
struct TypeName {
    std::string_view name;
    FieldType type;
};

std::optional<FieldType> typeNamed(std::span<const TypeName> names, std::string_view name);
std::string_view nameOfType(std::span<const TypeName> names, FieldType type);

/// An element with the record's remarks, and with its Name if it has one.
xml::Fragment namedFragment(std::string_view tag, const Record& record, Dialect dialect);
/// The label of a hash, enum or reference: the record's own, or else the best that can be made.
std::string labelOf(const Record& record);
std::string enumNameOf(const Record& record, Dialect dialect);
std::string spellId(ObjectId id);

} // namespace rigsmith::anvil
