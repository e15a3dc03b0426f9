#pragma once

#include "model/core/Progress.h"
#include "model/tuning/Settings.h"

namespace rigsmith::tuning {

/// The settings of least cost that are found in `tries` tries, turning the dials from `start`. It draws no
/// random numbers.
Result<Settings> search(const Settings& start, std::span<const Dial> dials, int tries,
                        const std::function<double(const Settings&)>& costOf, const Progress& progress);

} // namespace rigsmith::tuning
