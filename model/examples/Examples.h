#pragma once

#include "model/anvil/Document.h"
#include "model/core/Folders.h"
#include "model/pose/Mesh.h"

namespace rigsmith::examples {

struct ModelFile {
    QString name;
    std::vector<std::shared_ptr<const pose::Mesh>> meshes; ///< In the space of their skeleton, at rest.
};

/// A skeleton with meshes of our own making, for trying the editor without game files.
struct Example {
    /// What it is offered for. The skeleton of the last two is a base, and their models are yet to be put on
    /// it.
    enum class Job { Edit, Dress, Port };

    const char* key; ///< For the command line, and the name of its folder.
    QString fileName;
    QString title;
    QString summary;
    Dialect dialect; ///< The one that it is offered in.
    anvil::Document (*make)(Dialect dialect);
    std::vector<ModelFile> (*models)();
    Job job = Job::Edit;
};

std::vector<Example> all();

/// The skeleton, and then a GLB for each of the models.
std::vector<NamedBytes> filesOf(const Example& example);

/// A biped and no more, with the fields of Syndicate.
anvil::Document plainBase(Dialect dialect);
/// A biped with a ponytail, a coat and a sword.
anvil::Document wanderer(Dialect dialect);
/// An add-on that hangs from Spine.
anvil::Document sword(Dialect dialect);
/// A biped with one Reflex3 constraint of each type, in XML of inferred spelling.
anvil::Document showcase(Dialect dialect);
/// A quadruped with loose ears and tail.
anvil::Document hound(Dialect dialect);

} // namespace rigsmith::examples
