#pragma once

#include "model/anvil/Document.h"

namespace rigsmith::examples {

/// A skeleton of our own making, for trying the editor without game files.
struct Example {
    QString fileName;
    QString title;
    QString summary;
    Dialect dialect; ///< The one that it is offered in.
    anvil::Document (*make)(Dialect dialect);
};

std::vector<Example> all();

/// A biped with a ponytail, a coat and a sword.
anvil::Document wanderer(Dialect dialect);
/// An add-on that hangs from Spine.
anvil::Document sword(Dialect dialect);
/// A biped with one Reflex3 constraint of each type, in XML of inferred spelling.
anvil::Document showcase(Dialect dialect);
/// A quadruped with loose ears and tail.
anvil::Document hound(Dialect dialect);

} // namespace rigsmith::examples
