#pragma once

#include "model/core/Result.h"
#include "model/pose/BoneMap.h"
#include "model/pose/Clip.h"
#include "model/pose/Skin.h"

#include <QStringList>

namespace rigsmith::exchange {

inline constexpr double maxBakeSeconds = 600;

struct ExportScene {
    std::shared_ptr<const pose::Skeleton> skeleton;
    /// Where the skeleton file's origin is in model space. The GLB has it at its own, as the file does.
    Transform origin;
    std::vector<std::shared_ptr<const pose::Mesh>> meshes; ///< They are bound as by pose::Skin.
    std::vector<pose::Clip> clips;                         ///< For `skeleton`.
    QHash<const pose::Skeleton*, pose::MapHints> hints;    ///< For the bone map, by a mesh's own skeleton.
    QStringList leftOut; ///< Sentences on what its sources have and it lacks.
};

/// Its meshes that have triangles, bound to its skeleton.
std::vector<pose::Skin> skinsOf(const ExportScene& scene);

struct Glb {
    QByteArray bytes;
    QStringList notes; ///< Those on what is left out come first.
};

/// A binary glTF with Y up, whose one skin holds every bone. Fails for no bones, or two of one hash.
Result<Glb> exportGlb(const ExportScene& scene);

} // namespace rigsmith::exchange
