#pragma once

#include "model/anvil/Document.h"

namespace rigsmith::anvil {

/// How a file's classes, field names and types differ from the class table, as lines of English for a report.
/// They hold no value, no bone name and no ID.
QStringList describeLayout(const Document& document);

} // namespace rigsmith::anvil
