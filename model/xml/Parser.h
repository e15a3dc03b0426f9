#pragma once

#include "model/core/Progress.h"
#include "model/xml/NodeStore.h"

#include <optional>

namespace rigsmith::xml {

/// Elements may nest this deep, so code that recurses over them needs no guard of its own.
inline constexpr int maxDepth = 200;
/// Each takes about 90 bytes of memory, however short its text.
inline constexpr size_t maxElements = 32'000'000;
/// On one element. They are found by scanning its tag.
inline constexpr int maxAttributes = 256;

struct ParsedText {
    NodeStore nodes;           ///< In document order, the root first. They point into the text.
    std::string_view epilogue; ///< What follows the root.
};

/// Loads no DTD and no entity. Bytes that are not UTF-8 are allowed in comments only.
Result<ParsedText> parse(std::string_view utf8, const Progress& progress);

} // namespace rigsmith::xml
