#pragma once

#include "editor/scene/SceneModels.h"

namespace rigsmith::editor {

/// What a garment tool can work on: one of the scene's mesh files, or a mesh or material in it.
struct GarmentPart {
    QString path;
    QString part; ///< As a mesh::Weighting names it.
    QString title;
};

std::vector<GarmentPart> partsOf(const SceneModels& models);
QStringList titlesOf(std::span<const GarmentPart> parts);

/// Whether the file's own weights are on enough of the limbs for it to be a body rather than a garment.
bool looksLikeBody(const SceneModels& models, const QString& path, const pose::Skeleton& skeleton);

/// The place in `parts` of the last file that is no body, or -1.
int likelyGarment(std::span<const GarmentPart> parts, const SceneModels& models,
                  const pose::Skeleton& skeleton);

/// The part's recipe, if it has one.
std::optional<mesh::Weighting> weightingOf(const SceneModels& models, const GarmentPart& part);
/// As one undo step. Nothing takes the part's recipe away.
void setWeighting(Scene& scene, const QString& label, const GarmentPart& part,
                  const std::optional<mesh::Weighting>& weighting);

/// What physics does not move of the files that look like a body, or that have a garment as one of their
/// parts.
mesh::Surface bodyOf(const Scene& scene, const SceneModels& models);

} // namespace rigsmith::editor
