#pragma once

#include "model/edit/Operation.h"
#include "model/exchange/Bearings.h"
#include "model/exchange/ModelChoice.h"

namespace rigsmith::exchange {

struct ImportOptions {
    std::optional<Axis> up;     ///< The file's upward axis, in place of what it says.
    std::optional<double> unit; ///< Metres in one of the file's units, in place of what it says.
    Axis facing = Axis::X;      ///< The way that the upright model faces, which is turned to +X.
    bool reaim = false;         ///< Turns each bone so that its +X points at its children.
    ModelChoice choice{};

    bool operator==(const ImportOptions&) const = default;
};

/// The options that stand a biped upright, facing +X and at a person's size, as found from its shape. Any
/// other model is left as its file says.
ImportOptions uprightOptions(const Model& model, const ModelChoice& choice = {});

/// A model's joints as they will become bones. There may still be several roots.
struct Arrangement {
    std::shared_ptr<const pose::Skeleton> skeleton;
    QStringList notes; ///< The model's, and what the options did.
};

/// Fails for a model without joints, for a name that cannot be stored, and for two names of one hash.
Result<Arrangement> arrange(const Model& whole, const ImportOptions& options);

/// The model with its meshes and clips in the space of its arrangement. Where the chosen armature is
/// gone, all are taken, with a note.
Model arrangedModel(const Model& whole, const ImportOptions& options);

/// A new skeleton file. Several roots get a common one, which is told in `notes`.
anvil::Document makeSkeletonFile(const pose::Skeleton& skeleton, Dialect dialect, QStringList& notes);

/// Adds the joints that `document` lacks. One whose parent is there keeps its offset from that parent; any
/// other top joint keeps its place, and goes under `fallback` or, with None, under the root.
Result<edit::Outcome> addBones(anvil::Document& document, const pose::Skeleton& skeleton,
                               BoneId fallback = BoneId::None);

/// Fails, and names both, where two joints have one hash.
Result<> checkHashesDiffer(const pose::Skeleton& skeleton);

/// Its name, or its hash in decimal where the name is not known.
QString exchangeNameOf(const pose::Skeleton& skeleton, int joint);

} // namespace rigsmith::exchange
