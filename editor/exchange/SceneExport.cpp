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

exchange::ExportScene SceneExport::gather(const ExportChoice& choice) const
{
    const character::Character& whole = *m_scene.character();
    const bool isWhole = choice.wholeCharacter || whole.realParts().size() == 1;
    exchange::ExportScene exported =
        exchange::exportSceneOf(isWhole ? whole : character::Character::alone(m_scene.subject()->document()));
    if (!isWhole)
        exported.leftOut.append(tr("The bones of the scene's other skeletons are left out."));
    for (const SceneModels::File& file : m_models.files(Role::Mesh)) {
        exported.hints[file.model->skeleton.get()] = {file.model->humanoid, file.source.pairs};
        if (choice.withMeshes)
            exchange::addMeshes(exported, *file.model, nameOf(file), file.source.hidden);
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

Result<QStringList> SceneExport::write(const ExportChoice& choice) const
{
    for (const QString& path : m_scene.contents().modelPaths()) {
        if (scene::isSameFile(path, choice.path))
            return fail(tr("The scene uses this file, and would lose it. Choose another name."));
    }
    exchange::ExportScene exported = gather(choice);
    return bake(choice, exported)
        .and_then([&] { return exchange::exportGlb(exported); })
        .and_then([&](const exchange::Glb& glb) {
            return saveFile(choice.path, glb.bytes).map([&] { return glb.notes; });
        });
}

} // namespace rigsmith::editor
