#pragma once

#include "model/check/Rules.h"

namespace rigsmith::check {

/// Finds the problems of one document. Kept between edits, it looks again only at the bones that changed.
class Inspector {
public:
    /// Errors first.
    Problems inspect(const anvil::Document& document);

private:
    struct Entry {
        uint64_t revision = 0;
        Survey survey;
    };

    std::unordered_map<BoneId, Entry> m_bones;
};

} // namespace rigsmith::check
