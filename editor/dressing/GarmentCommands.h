#pragma once

#include "editor/dressing/GarmentContext.h"

namespace rigsmith::editor {

/// Binds Convert Physics, Make Cloth and Dress, and has collision files saved with their add-on. The
/// context's parts must outlive its actions' use.
void bindGarmentCommands(const GarmentContext& context);

} // namespace rigsmith::editor
