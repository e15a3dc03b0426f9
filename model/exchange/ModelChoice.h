#pragma once

#include "model/exchange/Model.h"

namespace rigsmith::exchange {

/// What a user can choose of a model, before it is turned or scaled.
struct ModelChoice {
    QString armature;        ///< Empty for all of them.
    bool isNodePose = false; ///< Rests as the file's nodes are posed, and not in the bind pose.

    bool operator==(const ModelChoice&) const = default;
};

/// The chosen armature with its meshes, in the chosen pose. Its joints get their own names back where no
/// other of them has the same. Fails, and lists the armatures, where there is none of that name.
Result<Model> chosenPart(const Model& model, const ModelChoice& choice);

/// Tells what else could have been chosen of `whole`, and which joints of `part` have a suffix.
QStringList notesOnChoice(const Model& whole, const Model& part, const ModelChoice& choice);

} // namespace rigsmith::exchange
