#pragma once

#include "model/anvil/Record.h"
#include "model/edit/Operation.h"
#include "model/xml/Editing.h"

namespace rigsmith::edit {

/// An object copied out of its file, with all that is needed to put it into another.
struct CopiedModifier {
    std::string className;
    Dialect dialect;
    anvil::FieldSet fieldSet;
    bool hasDecimalCommas;
    xml::Fragment markup;
    Result<anvil::Record> record; ///< For the other dialect; an error if it holds markup of unknown meaning.
    ObjectId owner;
    std::unordered_map<ObjectId, anvil::Name> bones; ///< Those that it links to.
};

CopiedModifier copyModifier(const anvil::Field& modifier);

/// Appends a copy to the bone's modifiers. Links go to the bones of the same names, and are cleared, with a
/// note, where there are none. Fields that only one of the two games has are dropped or added, with a note.
Result<Outcome> pasteModifier(Document& document, BoneId bone, const CopiedModifier& copied);

/// The first modifier of the class in the file, if there is one.
std::optional<CopiedModifier> findPrototype(const Document& document, std::string_view className);

/// Appends a modifier that links to no bone yet. It is cloned from one of its class in this file, else from
/// one of `prototypes`, and only failing that built from the table, with a note of what is inferred.
Result<Outcome> addModifier(Document& document, BoneId bone, std::string_view className,
                            std::span<const CopiedModifier> prototypes = {});

/// Takes "Hinge" as well as "HingeBoneModifier", in any letter case. A class that the file has is known too.
Result<std::string> findModifierClass(const Document& document, const QString& name);

} // namespace rigsmith::edit
