#include "editor/exchange/ModelCommands.h"

#include "editor/actions/Actions.h"
#include "editor/documents/FileCommands.h"
#include "editor/exchange/ImportDialog.h"
#include "editor/exchange/ModelLoading.h"
#include "editor/widgets/Dialogs.h"
#include "model/core/Files.h"
#include "model/exchange/CharacterExport.h"
#include "model/exchange/ModelLoader.h"
#include "model/exchange/arma/Armature.h"

#include <QFileInfo>

namespace rigsmith::editor {
namespace {

using Role = SceneModels::Role;

Result<Imported> importAsItIs(const QString& path)
{
    return exchange::loadModel(path).and_then([](const exchange::Model& model) {
        return exchange::arrange(model, {}).map([&](const exchange::Arrangement& arranged) {
            Imported imported{.model = model, .notes = arranged.notes};
            imported.document =
                exchange::makeSkeletonFile(*arranged.skeleton, Dialect::Schema, imported.notes);
            return imported;
        });
    });
}

} // namespace

ModelCommands::ModelCommands(Workspace& workspace, Scene& scene, Preview& preview, SceneModels& models,
                             FileCommands& files, Actions& actions, QWidget* window)
    : m_workspace(workspace), m_scene(scene), m_preview(preview), m_models(models), m_window(window)
{
    const auto hasCharacter = [this] { return m_scene.character() != nullptr; };
    const auto choosing = [&files](const QString& title, const QString& filter,
                                   const std::function<Result<>(const QString&)>& use) {
        return [&files, title, filter, use] { files.chooseAndUse(title, filter, use); };
    };
    actions.bind(Command::Import, choosing(tr("Import"), importFilter(),
                                           [this](const QString& path) { return importFile(path); }));
    actions.bind(Command::AddMeshes,
                 choosing(tr("Add Meshes"), meshFilter(),
                          [this](const QString& path) { return add(Role::Mesh, {path}); }),
                 hasCharacter);
    actions.bind(Command::AddClips,
                 choosing(tr("Add Clips"), clipFilter(),
                          [this](const QString& path) { return add(Role::Clips, {path}); }),
                 hasCharacter);
    actions.bind(Command::Export, [this] { chooseAndExport(); }, hasCharacter);
    files.addOpener({"glb", "gltf", "vrm", "fbx", "bvh"}, [this](const QString& path) { return open(path); });
    files.addOpener({"cfg"}, [this](const QString& path) { return importFile(path); });
    files.addOpener({"rtm"}, [this](const QString& path) { return add(Role::Clips, {path}); });
}

Result<> ModelCommands::add(Role role, const scene::ModelReference& source)
{
    const QString path = QFileInfo(source.path).absoluteFilePath();
    Result<exchange::Model> model;
    if (!m_window->isVisible())
        model = exchange::loadModel(path);
    else if (auto loaded = loadModelWithProgress(m_window, path))
        model = std::move(*loaded);
    else
        return {};
    const Result<> added = model.and_then([&](const exchange::Model& loaded) {
        return m_models.add(
            role, {path, source.options},
            std::make_shared<exchange::Model>(exchange::arrangedModel(loaded, source.options)));
    });
    if (!added)
        return locatedIn(source.path, added);

    const SceneModels::File file = m_models.files(role).back();
    if (role == Role::Clips) {
        scene::PreviewSettings settings = m_preview.settings();
        settings.motion = SceneModels::motionKey(file, 0);
        m_preview.setSettings(settings);
    } else if (const QStringList missing = m_models.missingJoints(file); !missing.isEmpty()) {
        Q_EMIT m_workspace.noticed(NoticeKind::Warning,
                                   {tr("These joints of %1 found no bone, and follow the one above them: %2.")
                                        .arg(QFileInfo(path).fileName(), missing.join(u", "))});
    }
    return {};
}

Result<> ModelCommands::open(const QString& path)
{
    if (!m_scene.character() || !m_window->isVisible())
        return importFile(path);
    const auto answer = ask(m_window, tr("What should be taken from %1?").arg(QFileInfo(path).fileName()),
                            tr("Meshes and clips are shown on the open skeleton, and do not change it."),
                            {tr("Its Mesh"), tr("Its Clips"), tr("Its Bones…")});
    if (!answer)
        return {};
    return *answer == 2 ? importFile(path) : add(*answer == 0 ? Role::Mesh : Role::Clips, {path});
}

Result<> ModelCommands::importFile(const QString& path)
{
    if (!m_window->isVisible() && exchange::arma::isConfigPath(path))
        return fail(
            Error{tr("A model.cfg needs choices. Use File > Import, or rigsmith-cli import.")}.locatedIn(
                path));
    if (!m_window->isVisible())
        return locatedIn(path,
                         importAsItIs(path).map([&](Imported imported) { take(path, std::move(imported)); }));
    const OpenDocument* current = m_workspace.current();
    const ImportTarget target =
        current && current == m_scene.subject()
            ? ImportTarget{&current->document(), current->name(), current->activeBone()}
            : ImportTarget();
    if (auto imported = importWithDialog(m_window, path, target))
        take(path, std::move(*imported));
    return {};
}

void ModelCommands::take(const QString& path, Imported imported)
{
    const bool isNew = imported.document.has_value();
    if (imported.document) {
        m_workspace.add(
            std::make_unique<OpenDocument>(std::move(*imported.document), QString(),
                                           QFileInfo(path).completeBaseName() + QStringLiteral(".xml")));
    } else if (!m_workspace.current()->edit(tr("Import Bones"), imported.addBones)) {
        return;
    }
    const scene::ModelReference source{QFileInfo(path).absoluteFilePath(), imported.options};
    const auto model = std::make_shared<const exchange::Model>(std::move(imported.model));
    // A file need have neither.
    std::ignore = m_models.add(Role::Mesh, source, model);
    std::ignore = m_models.add(Role::Clips, source, model);
    if (isNew)
        Q_EMIT m_workspace.noticed(NoticeKind::Note, imported.notes);
}

Result<QStringList> ModelCommands::exportTo(const ExportChoice& choice)
{
    const character::Character& whole = *m_scene.character();
    exchange::ExportScene exported =
        exchange::exportSceneOf(choice.wholeCharacter || whole.realParts().size() == 1
                                    ? whole
                                    : character::Character::alone(m_scene.subject()->document()));
    for (const Role role : {Role::Mesh, Role::Clips}) {
        for (const SceneModels::File& file : m_models.files(role)) {
            if (QFileInfo(file.source.path) == QFileInfo(choice.path))
                return fail(
                    tr("The scene uses this file, and its materials would be lost. Choose another name."));
            if (role == Role::Mesh && choice.withMeshes)
                std::ranges::copy(file.model->meshes, std::back_inserter(exported.meshes));
        }
    }
    if (choice.bakeSeconds) {
        const scene::PreviewSettings& settings = m_preview.settings();
        solve::Simulation simulation(*m_scene.plan(), m_preview.source().make(whole.skeleton(), settings));
        simulation.setFrameRate(settings.frameRate);
        simulation.setWind(settings.wind);
        if (auto baked = exchange::bakeInto(exported, whole, simulation, *choice.bakeSeconds,
                                            m_preview.source().title);
            !baked)
            return fail(baked.error());
    }
    return exchange::exportGlb(exported).and_then([&](const exchange::Glb& glb) {
        return saveFile(choice.path, glb.bytes).map([&] { return glb.notes; });
    });
}

void ModelCommands::chooseAndExport()
{
    const OpenDocument& subject = *m_scene.subject();
    ExportOffer offer{subject.path().isEmpty() ? subject.name() : subject.path(), m_scene.cast().size() > 1,
                      !m_models.skins().empty()};
    if (m_preview.source().duration > 0)
        offer.cycleSeconds = m_preview.source().duration;
    const auto choice = askForExport(m_window, offer);
    if (!choice)
        return;
    if (const auto notes = exportTo(*choice))
        Q_EMIT m_workspace.noticed(
            NoticeKind::Note,
            QStringList(tr("%1 was written.").arg(QFileInfo(choice->path).fileName())) + *notes);
    else
        showError(m_window, tr("Nothing was exported."), notes.error().locatedIn(choice->path));
}

} // namespace rigsmith::editor
