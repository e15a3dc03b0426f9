#pragma once

#include "model/pose/Body.h"

namespace rigsmith::pose {

/// What a joint's name suggests about it. It is evidence and no more: Leg is the thigh in some rigs.
struct NameHint {
    Side side = Side::Middle;
    std::vector<Part> parts; ///< Those that the name is used for; none where it says nothing.
    bool isHelper = false;   ///< Named as a twist bone, a control, a tip, hair or cloth.

    bool suggests(Part part) const { return std::ranges::count(parts, part) > 0; }
    /// Whether the name is that of something else.
    bool speaksAgainst(Part part) const { return isHelper || (!parts.empty() && !suggests(part)); }
};

NameHint hintOf(const QString& name);

} // namespace rigsmith::pose
