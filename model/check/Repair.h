#pragma once

#include "model/check/Problem.h"

namespace rigsmith::check {

/// Applies every fix that needs no decision. `inspect` gives the problems as they are now; only those in
/// `document` are fixed. The notes list what was done.
edit::Outcome repair(anvil::Document& document, const std::function<Problems()>& inspect);

} // namespace rigsmith::check
