#pragma once

namespace rigsmith {

/// Installs the built-in translations in the running application. English has one too, for its plurals.
void installTranslations();

} // namespace rigsmith
