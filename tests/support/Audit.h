#pragma once

#include <QStringList>

namespace rigsmith::test {

/// What in a saved skeleton breaks the game's rules: order, counts, IDs, links, hashes, local against global.
/// It reads the file with Qt's XML parser and does its own maths, so it shares no code with the product.
QStringList audit(const QByteArray& file);

} // namespace rigsmith::test
