#pragma once

#include "model/anvil/ClassTable.h"

namespace rigsmith::editor {

/// The manual's page of modifiers and Reflex3 constraints, as Markdown. docs/reference.md is a copy of it.
QString referencePage();

/// The title of the class's section there. Empty where it has none.
QString referenceHeadingOf(const anvil::ClassInfo& info);

} // namespace rigsmith::editor
