#pragma once

#include <span>

namespace rigsmith::editor {

/// The words that the class table's fields and enum values give, without a final number or axis letter. They
/// are made at run time, so the translation tools can find them only here.
std::span<const char* const> fieldLabels();

} // namespace rigsmith::editor
