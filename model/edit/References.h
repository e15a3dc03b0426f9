#pragma once

#include "model/edit/Operation.h"

#include <unordered_set>

// The ways in which the rest of a file can point at a bone.
namespace rigsmith::edit {

/// Where a file may name bones by hash, outside Reflex3, which follows the bones by rules of its own.
struct HashMentions {
    /// The fields that hold one of the hashes: pose entries, dependency lists and their like. Bones' own
    /// names are not among them.
    std::vector<anvil::Field> references;
    std::vector<anvil::Field> bytes; ///< All runs of bytes.
};

HashMentions findHashMentions(const Document& document, const std::unordered_set<NameHash>& hashes);

/// Ends a link or a hash reference. A MirrorBone falls back to its own bone, an item or a target is
/// dropped from its list if that may shift, and any other link is cleared. Returns a sentence that says
/// which.
QString sever(Document& document, const anvil::Field& reference);

QStringList severAll(Document& document, std::span<const anvil::Field> references);

/// The IDs of `scope` and of all objects inside it.
std::unordered_set<ObjectId> idsIn(const anvil::Field& scope);

/// Severs the links to those of `ids` that no object has any more.
QStringList severLinksTo(Document& document, const std::unordered_set<ObjectId>& ids);

/// A warning for each run of bytes among `fields` that holds the hash of one of `bones`, since no operation
/// can follow it there.
QStringList warningsForOpaqueData(std::span<const anvil::Field> fields,
                                  std::span<const anvil::Bone* const> bones);

} // namespace rigsmith::edit
