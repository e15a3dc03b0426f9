#pragma once

#include "model/anvil/Document.h"

namespace rigsmith::anvil {

struct Difference {
    QString bone;  ///< Empty for a field of the file itself.
    QString field; ///< Its path; empty where the whole bone was added or removed.
    std::optional<QString> before;
    std::optional<QString> after;
};

/// What `after` has changed, field by field. Bones are matched by ID, so a renamed one is the same bone.
std::vector<Difference> differencesBetween(const Document& before, const Document& after);

} // namespace rigsmith::anvil
