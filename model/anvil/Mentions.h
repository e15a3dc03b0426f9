#pragma once

#include "model/anvil/Field.h"

#include <unordered_set>

namespace rigsmith::anvil {

/// All in one bone that could concern something outside it.
struct Mentions {
    std::vector<ObjectId> ids;    ///< Of its objects, and of what they link or refer to.
    std::vector<NameHash> hashes; ///< Every 32-bit number, since any could be a hash.
    bool hasBytes = false;
};

Mentions mentionsIn(const Field& bone);

/// As visitFields on the root, but only into the bones that `isWanted` accepts.
void visitFields(const Document& document, const std::function<bool(const Mentions&)>& isWanted,
                 const std::function<void(const Field&)>& visitor);

/// For visitFields: the bones that have one of these.
std::function<bool(const Mentions&)> mentioning(std::unordered_set<ObjectId> ids);
std::function<bool(const Mentions&)> mentioning(std::unordered_set<NameHash> hashes);

} // namespace rigsmith::anvil
