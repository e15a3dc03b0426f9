#include "editor/dressing/GarmentParts.h"

#include "model/mesh/Outfit.h"
#include "model/pose/FindBody.h"

#include <QFileInfo>

namespace rigsmith::editor {

using Role = SceneModels::Role;

std::vector<GarmentPart> partsOf(const SceneModels& models)
{
    std::vector<GarmentPart> parts;
    for (const SceneModels::File& file : models.files(Role::Mesh)) {
        const QString name = QFileInfo(file.source.path).fileName();
        parts.push_back({file.source.path, {}, name});
        QStringList inside;
        for (const QStringList& names : {file.model->meshNames(), file.model->materialNames()})
            inside += names.size() > 1 ? names : QStringList();
        inside.removeDuplicates();
        for (const QString& part : inside)
            parts.push_back({file.source.path, part, name + QStringLiteral(": ") + part});
    }
    return parts;
}

QStringList titlesOf(std::span<const GarmentPart> parts)
{
    QStringList titles;
    std::ranges::transform(parts, std::back_inserter(titles), &GarmentPart::title);
    return titles;
}

bool looksLikeBody(const SceneModels& models, const QString& path, const pose::Skeleton& skeleton)
{
    const auto file = models.find(path);
    if (!file || !file->source.weightings.empty())
        return false;
    const pose::Body body = pose::findBody(skeleton);
    const auto isWeighted = [&](pose::Part part) {
        const int joint = body.joint(part, pose::Side::Left);
        return std::ranges::any_of(models.wearingOf(path).skins,
                                   [&](const pose::Skin& skin) { return skin.hasWeights(joint); });
    };
    return isWeighted(pose::Part::Shin) && isWeighted(pose::Part::Foot);
}

int likelyGarment(std::span<const GarmentPart> parts, const SceneModels& models,
                  const pose::Skeleton& skeleton)
{
    for (int i = int(parts.size()) - 1; i >= 0; --i) {
        if (parts[size_t(i)].part.isEmpty() && !looksLikeBody(models, parts[size_t(i)].path, skeleton))
            return i;
    }
    return -1;
}

std::optional<mesh::Weighting> weightingOf(const SceneModels& models, const GarmentPart& part)
{
    if (const auto file = models.find(part.path)) {
        for (const mesh::Weighting& weighting : file->source.weightings) {
            if (weighting.part == part.part)
                return weighting;
        }
    }
    return std::nullopt;
}

void setWeighting(Scene& scene, const QString& label, const GarmentPart& part,
                  const std::optional<mesh::Weighting>& weighting)
{
    scene.edit(label, [&](scene::SceneFile& contents) {
        const auto source = std::ranges::find(contents.meshes, part.path, &scene::ModelReference::path);
        if (source == contents.meshes.end())
            return;
        std::vector<mesh::Weighting>& recipe = source->weightings;
        const auto old = std::ranges::find(recipe, part.part, &mesh::Weighting::part);
        if (old == recipe.end() && weighting)
            recipe.push_back(*weighting);
        else if (weighting)
            *old = *weighting;
        else if (old != recipe.end())
            recipe.erase(old);
    });
}

mesh::Surface bodyOf(const Scene& scene, const SceneModels& models)
{
    const pose::Skeleton& skeleton = *scene.character()->skeleton();
    std::vector<pose::Skin> skins;
    for (const SceneModels::File& file : models.files(Role::Mesh)) {
        const bool isOneModel =
            !file.source.weightings.empty() && !file.source.weightings.front().part.isEmpty();
        // A skirt that has not been weighted yet must not be taken for a very wide hip.
        if (isOneModel || looksLikeBody(models, file.source.path, skeleton))
            std::ranges::copy(models.wearingOf(file.source.path).skins, std::back_inserter(skins));
    }
    return mesh::outfitOf(skins, skeleton, mesh::swingingJoints(*scene.plan())).body;
}

} // namespace rigsmith::editor
