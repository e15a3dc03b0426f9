#pragma once

#include "editor/properties/ConstraintLayouts.h"

// The vocabulary that the layouts are written in.
namespace rigsmith::editor::lines {

using Condition = std::function<bool(const anvil::Field& object)>;

/// `path` has field names, each found at any depth, and list positions, joined by `/`.
Cell at(const QString& path);
/// The names stand for `first` and the numbers after it.
Cell named(const QString& path, const QStringList& names, int64_t first = 0);

Line value(const QString& label, const QString& path);
Line values(const QString& label, std::vector<Cell> cells);
Line range(const QString& label, const QString& low, const QString& high, const QString& flag = {},
           int component = -1);
Line items(const QString& label, const QString& path, std::vector<Line> ofItems);
Line when(Condition condition, Line line);

/// A flag that the file lacks counts as on.
Condition isOn(const QString& path);
Condition isOneOf(const QString& path, const std::vector<int64_t>& numbers);

} // namespace rigsmith::editor::lines
