#pragma once

#include "model/anvil/BoneTable.h"

class QWidget;

namespace rigsmith::editor {

/// Asks for a pattern while showing what it does to `bones`. Gives the names that change; none on Cancel.
std::vector<std::pair<BoneId, QString>> askForNames(QWidget* parent, const anvil::BoneTable& table,
                                                    std::span<const BoneId> bones);

} // namespace rigsmith::editor
