#pragma once

#include "model/anvil/Field.h"
#include "model/anvil/Names.h"
#include "model/anvil/Record.h"
#include "model/xml/Editing.h"

// The lowest level of editing: these write what they are given and keep no rule of the skeleton.
namespace rigsmith::anvil {

/// Changes only the numbers that differ, so that the others keep their spelling. `value` must suit the
/// field's type; a vector may leave out its last components. Does nothing to a missing field.
void write(Document& document, const Field& field, const Value& value);
void write(Document& document, const Field& field, ObjectId link);
void write(Document& document, const Field& field, const Name& name);
/// Makes the label beside a hash the name that the document knows it by.
void relabel(Document& document, const Field& hash);

using Changes = std::vector<std::pair<Field, Value>>;
/// As one write each, but with the fields of a blob all at once. No field may come twice.
void write(Document& document, const Changes& changes);

/// These put an item at `position` of `list`, or last if that is past the end, and return it.
Field insertItem(Document& document, const Field& list, size_t position, Record item);
/// `markup` must be in the document's dialect.
Field insertItem(Document& document, const Field& list, size_t position, const xml::Fragment& markup);
/// `original` is an item of any list of the same document and depth. IDs are copied as they are.
/// In a blob, where fields do not outlast an insertion, nothing is returned.
Field insertItemCopy(Document& document, const Field& list, size_t position, const Field& original);

void eraseItem(Document& document, const Field& item);
void clearList(Document& document, const Field& list);
void shiftItem(Document& document, const Field& list, size_t from, size_t to);

/// Adds a field to an object after `previous`, or first if that is missing.
Field insertField(Document& document, const Field& object, const Field& previous, const Record& field);
Field replaceField(Document& document, const Field& old, const Record& field);
/// Makes a pointer that holds an object null. An embedded object, which cannot be null, stays.
void clearPointer(Document& document, const Field& field);

} // namespace rigsmith::anvil
