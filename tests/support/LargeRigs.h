#pragma once

#include "model/core/Encoding.h"

namespace rigsmith::test {

enum class RigShape {
    Strands, ///< Chains of ten around the root, with a BallJoint on every third bone.
    OneChain,
};

/// A sound skeleton in the Standard dialect, written as text. Its bones are Bone0, Bone1 and so on.
QByteArray largeRig(int bones, RigShape shape = RigShape::Strands,
                    Charset charset = Charset::Utf16LittleEndian);

} // namespace rigsmith::test
