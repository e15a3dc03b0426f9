#include "editor/exchange/SceneExport.h"

#include "model/core/Files.h"
#include "model/exchange/CharacterExport.h"

#include <QFileInfo>

namespace rigsmith::editor {
namespace {

using Role = SceneModels::Role;

QString nameOf(const SceneModels::File& file)
{
    return QFileInfo(file.source.path).fileName();
}

} // namespace

ExportOffer SceneExport::offer() const
{
    const OpenDocument& subject = *m_scene.subject();
    ExportOffer offer{.skeletonPath = subject.path().isEmpty() ? subject.name() : subject.path(),
                      .hasOtherSkeletons = m_scene.cast().size() > 1,
                      .hasMeshes = !m_models.skins().empty(),
                      .leftOutBy = [this](const ExportChoice& choice) { return gather(choice).leftOut; }};
    for (const SceneModels::File& file : m_models.files(Role::Clips))
        offer.clipCount += int(file.model->clipNames().size());
    if (m_preview.source().duration > 0)
        offer.cycleSeconds = m_preview.source().duration;
    return offer;
}

void SceneExport::addMeshes(const SceneModels::File& file, exchange::ExportScene& exported) const
{
    const size_t earlier = exported.meshes.size();
    exchange::addMeshes(exported, *file.model, nameOf(file), file.source.hidden);
    exported.hints[file.model->skeleton.get()] = {file.model->humanoid, file.source.pairs};
    // A recipe puts other meshes in the place of the file's own.
    exported.meshes.resize(earlier);
    const scene::Wearing& wearing = m_models.wearingOf(file.source.path);
    std::ranges::transform(wearing.skins, std::back_inserter(exported.meshes), &pose::Skin::sharedMesh);
    for (const QString& note : wearing.notes)
        exported.leftOut.append(Error{note}.locatedIn(nameOf(file)));
}

exchange::ExportScene SceneExport::gather(const ExportChoice& choice) const
{
    const character::Character& whole = *m_scene.character();
    const bool isWhole = choice.wholeCharacter || whole.realParts().size() == 1;
    exchange::ExportScene exported =
        exchange::exportSceneOf(isWhole ? whole : character::Character::alone(m_scene.subject()->document()));
    if (!isWhole)
        exported.leftOut.append(tr("The bones of the scene's other skeletons are left out."));
    for (const SceneModels::File& file : m_models.files(Role::Mesh)) {

        if (choice.withMeshes)
            addMeshes(file, exported);
        else
            exported.leftOut.append(Error{tr("Its meshes are left out.")}.locatedIn(nameOf(file)));
    }
    for (const SceneModels::File& file : m_models.files(Role::Clips)) {
        const QStringList names = file.model->clipNames();
        QStringList notTaken;
        for (int clip = 0; clip < names.size() && !choice.withAllClips; ++clip) {
            if (!choice.bakeSeconds || SceneModels::motionKey(file, clip) != m_preview.source().key)
                notTaken.append(names[clip]);
        }
        exchange::listLeftOutClips(exported, nameOf(file), *file.model, notTaken);
    }
    return exported;
}

Result<> SceneExport::bake(const ExportChoice& choice, exchange::ExportScene& exported) const
{
    const character::Character& whole = *m_scene.character();
    Result<> done;
    if (choice.bakeSeconds) {
        const scene::PreviewSettings& settings = m_preview.settings();
        solve::Simulation simulation(*m_scene.plan(), m_preview.source().make(whole.skeleton(), settings));
        simulation.setFrameRate(settings.frameRate);
        simulation.setWind(settings.wind);
        done = exchange::bakeInto(exported, whole, simulation, *choice.bakeSeconds, m_preview.source().title);
    }
    for (const SceneModels::File& file : m_models.files(Role::Clips)) {
        if (done && choice.withAllClips)
            done = exchange::bakeAllClips(exported, whole, *m_scene.plan(), *file.model, nameOf(file),
                                          file.source.pairs);
    }
    return done;
}

Result<QStringList> SceneExport::save(const QString& path,
                                      const std::function<Result<exchange::Glb>()>& make) const
{
    for (const QString& used : m_scene.contents().modelPaths()) {
        if (scene::isSameFile(used, path))
            return fail(tr("The scene uses this file, and would lose it. Choose another name."));
    }
    return make().and_then(
        [&](const exchange::Glb& glb) { return saveFile(path, glb.bytes).map([&] { return glb.notes; }); });
}

Result<QStringList> SceneExport::write(const ExportChoice& choice) const
{
    return save(choice.path, [&] {
        exchange::ExportScene exported = gather(choice);
        return bake(choice, exported).and_then([&] { return exchange::exportGlb(exported); });
    });
}

Result<QStringList> SceneExport::writeForToolkit(const QStringList& meshPaths, const QString& path) const
{
    return save(path, [&] {
        exchange::ExportScene exported = exchange::exportSceneOf(*m_scene.character());
        exported.leftOut.clear(); // The physics reaches the game in the skeleton's own file.
        for (const SceneModels::File& file : m_models.files(Role::Mesh)) {
            if (meshPaths.contains(file.source.path))
                addMeshes(file, exported);
        }
        return exchange::exportToolkitGlb(exported, {m_scene.game().game, m_scene.contents().materialIds});
    });
}

} // namespace rigsmith::editor
