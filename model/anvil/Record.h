#pragma once

#include "model/anvil/ClassTable.h"
#include "model/core/Result.h"

namespace rigsmith::anvil {

class Field;

/// How an object or a link is held by what contains it.
enum class Holding : uint8_t { Pointer, BasePointer, Embedded };

/// A field with all that lies below it, detached from any file or dialect.
struct Record {
    std::string name; ///< Empty for a list's item.
    FieldType type = FieldType::Unknown;
    Value value;
    const FieldInfo* info = nullptr;
    std::string typeName; ///< The class of an object or reference, an enum's name, or a list's item type.
    std::string label;    ///< For people only: a hash's name, an enum value's name, a reference's path.
    ObjectId id = ObjectId::None;
    Holding holding = Holding::Pointer;
    std::string referenceKind = "0"; ///< ReferenceType or IsGlobal, which we take to be one flag.
    std::vector<Record> children;
    std::vector<std::string> remarks;

    const Record* find(std::string_view fieldName) const;
    Record* find(std::string_view fieldName);
    /// Does nothing where there is no such field.
    void set(std::string_view fieldName, Value fieldValue);
};

/// Refuses a field that holds anything that a record cannot carry, so that nothing is dropped unseen.
Result<Record> capture(const Field& field);

/// A new field with the table's initial value.
Record makeRecord(const FieldInfo& info);
/// A new object with the table's initial values, and no ID.
Record makeRecord(const ClassInfo& info, FieldSet fieldSet);
/// The same for an item of `list`, held as that list holds its items.
Record makeItem(const FieldInfo& list, FieldSet fieldSet);
Holding holdingOfItems(const FieldInfo& list);

} // namespace rigsmith::anvil
