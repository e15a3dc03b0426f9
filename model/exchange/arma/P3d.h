#pragma once

#include "model/core/Result.h"
#include "model/core/Transform.h"

#include <QHash>

namespace rigsmith::exchange::arma {

/// The first point of each named selection, with Z up, by the name in lower case.
using Pivots = QHash<QString, Vec3>;

/// Reads the Memory LOD of an MLOD P3D.
Result<Pivots> parsePivots(const QByteArray& bytes);

} // namespace rigsmith::exchange::arma
