#pragma once

#include "model/core/Result.h"
#include "model/xml/Node.h"

#include <deque>

namespace rigsmith::xml {

/// Elements may nest this deep, so code that recurses over them needs no guard of its own.
inline constexpr int maxDepth = 200;

struct ParsedText {
    std::deque<Node> nodes;    ///< In document order, the root first. They point into the text.
    std::string_view epilogue; ///< What follows the root.
};

/// Loads no DTD and no entity. Bytes that are not UTF-8 are allowed in comments only.
Result<ParsedText> parse(std::string_view utf8);

} // namespace rigsmith::xml
