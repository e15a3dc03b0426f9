#pragma once

#include "model/anvil/Document.h"
#include "model/anvil/Record.h"

namespace rigsmith::anvil {

struct Conversion {
    Document document;
    QStringList inferred; ///< Each "Class.Field" whose spelling in the new dialect has not been seen.
};

/// The same skeleton in `dialect`, comments included. Refuses where anything would be lost.
Result<Conversion> convert(const Document& skeleton, Dialect dialect);

/// The "Class.Field" names in `record` whose spelling in `dialect` has not been seen, each once.
QStringList inferredSpellings(const Record& record, Dialect dialect);

/// Gives a modifier the Owner link that the Schema-Based dialect needs.
void setOwner(Record& modifier, ObjectId bone);

/// Gives a bone the Index and ChildBoneCount that the Schema-Based dialect needs.
void setCounts(Record& bone, FieldType width, int index, int descendants);

/// Unsigned8 before Unity, if the bones fit.
FieldType countWidth(FieldSet fieldSet, int boneCount);

} // namespace rigsmith::anvil
