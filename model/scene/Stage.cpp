#include "model/scene/Stage.h"

#include "model/anvil/Loading.h"
#include "model/core/Text.h"
#include "model/exchange/ModelLoader.h"

#include <QDir>

namespace rigsmith::scene {
namespace {

Result<WornModel> load(const ModelReference& source)
{
    return locatedIn(source.path, exchange::loadModel(source.path)).map([&](const exchange::Model& model) {
        return WornModel{source,
                         std::make_shared<exchange::Model>(exchange::arrangedModel(model, source.options))};
    });
}

Result<> loadAll(std::span<const ModelReference> sources, std::vector<WornModel>& models)
{
    for (const ModelReference& source : sources) {
        auto model = load(source);
        if (!model)
            return fail(model.error());
        models.push_back(std::move(*model));
    }
    return {};
}

Result<> loadSkeletons(Stage& stage)
{
    QStringList paths = stage.contents.skeletons();
    if (const auto active = paths.indexOf(stage.contents.active); active > 0)
        paths.move(active, paths.size() - 1);
    stage.addOnPath = paths.back();
    character::CompanionFolders folders;
    for (const QString& path : paths) {
        auto skeleton = locatedIn(path, anvil::loadSkeleton(path));
        if (!skeleton)
            return fail(skeleton.error());
        const auto find = [&](ObjectId id, const anvil::Document&) {
            const auto* entry = folders.find(QFileInfo(path).absolutePath(), id);
            return entry ? entry->document.get() : nullptr;
        };
        for (const anvil::Document* companion : character::companionsOf(*skeleton, find))
            stage.files.companions.push_back(tuning::copyOf(*companion));
        stage.files.skeletons.push_back(std::move(*skeleton));
    }
    stage.files.game = stage.contents.game.value_or(anvil::guessGame(stage.files.cast().skeletons).game);
    return {};
}

} // namespace

std::vector<tuning::TrialClip> Stage::clipsFor(const pose::Skeleton& skeleton) const
{
    std::vector<tuning::TrialClip> found;
    for (const auto& [source, model] : clips) {
        const QStringList names = model->clipNames();
        for (int clip = 0; clip < names.size(); ++clip) {
            if (const auto animation = model->animation(clip, skeleton, source.pairs))
                found.push_back({names.size() == 1 ? QFileInfo(source.path).completeBaseName() : names[clip],
                                 *animation});
        }
    }
    return found;
}

Result<Stage> loadStage(const QString& scenePath)
{
    Stage stage;
    return locatedIn(scenePath, loadScene(scenePath))
        .and_then([&](const SceneFile& contents) {
            stage.contents = contents;
            return loadSkeletons(stage);
        })
        .and_then([&] { return loadAll(stage.contents.meshes, stage.meshes); })
        .and_then([&] { return loadAll(stage.contents.clips, stage.clips); })
        .map([&] { return std::move(stage); });
}

Result<WornModel> loadWornModel(const QString& path)
{
    return load({.path = QDir::cleanPath(QFileInfo(path).absoluteFilePath())})
        .and_then([&](const WornModel& worn) -> Result<WornModel> {
            if (worn.model->meshes.empty())
                return fail(Error{Text::tr("The file holds no mesh.")}.locatedIn(path));
            return worn;
        });
}

} // namespace rigsmith::scene
