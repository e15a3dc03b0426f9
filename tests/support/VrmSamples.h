#pragma once

#include <QByteArray>

// Small VRMs as glTF text. Both have Root, then A 1 m above it at twice the size, and B and C each 0.1
// further down in their parent's frame. D is a second child of A.
namespace rigsmith::test {

/// A and all below it swing, and Root has a sphere.
QByteArray oldVrmText();
/// A and B swing, each with a limit. There is a collider of each shape, and D has a roll constraint.
QByteArray vrmText();

} // namespace rigsmith::test
