#pragma once

#include "model/exchange/Model.h"
#include "model/exchange/arma/ModelCfg.h"
#include "model/exchange/arma/P3d.h"

namespace rigsmith::exchange::arma {

/// What becomes of a bone that has no pivot.
enum class Unplaced {
    Place, ///< At its parent's head, or the origin.
    Skip   ///< Its children go to its parent.
};

/// A P3D that the user chose must give pivots. One that was only found beside the config need not.
enum class PivotsSource { Chosen, Found };

/// Puts each head at its pivot, and aims each bone's +X at its tail: the one child's head, the mean of
/// several, or straight up. A tail at the head counts as none.
Result<Model> buildArmature(const CfgSkeleton& skeleton, const Pivots& pivots, Unplaced unplaced);

/// buildArmature with the pivots of the P3D at `pivotsPath`, or with none where that is empty.
Result<Model> loadArmature(const ModelCfg& config, const CfgSkeleton& skeleton, const QString& pivotsPath,
                           Unplaced unplaced, PivotsSource source = PivotsSource::Chosen);

} // namespace rigsmith::exchange::arma
