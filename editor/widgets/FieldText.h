#pragma once

#include "model/anvil/Field.h"

// How fields are put into words.
namespace rigsmith::editor {

/// "LocalYawOft" gives "Local yaw offset".
QString wordsOf(std::string_view identifier);

QString labelOf(const anvil::FieldInfo& info);
QString labelOf(const anvil::Field& field);
QString helpOf(const anvil::Field& field);

/// Without the prefix that all of the enum's values share: "Biped to biped".
QString enumValueLabel(const anvil::EnumInfo& info, std::string_view value);

/// A unit as the user sees it: angles are always degrees.
struct ShownUnit {
    QString suffix;
    double scale = 1; ///< Shown over stored.
    double step = 0.01;
};

ShownUnit shownUnit(anvil::Unit unit);

} // namespace rigsmith::editor
