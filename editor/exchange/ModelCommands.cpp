#include "editor/exchange/ModelCommands.h"

#include "editor/actions/Actions.h"
#include "editor/documents/FileCommands.h"
#include "editor/exchange/BoneMapDialog.h"
#include "editor/exchange/ImportDialog.h"
#include "editor/exchange/ModelLoading.h"
#include "editor/exchange/SceneExport.h"
#include "editor/widgets/Dialogs.h"
#include "model/exchange/Licence.h"
#include "model/exchange/arma/Armature.h"

#include <QDir>

namespace rigsmith::editor {
namespace {

using Role = SceneModels::Role;
using scene::FileKind;

Result<Imported> importAsItIs(const exchange::Model& model)
{
    const exchange::ImportOptions options = exchange::uprightOptions(model);
    return exchange::arrange(model, options).map([&](const exchange::Arrangement& arranged) {
        Imported imported{.options = options, .notes = arranged.notes};
        imported.document = exchange::makeSkeletonFile(*arranged.skeleton, Dialect::Schema, imported.notes);
        return imported;
    });
}

} // namespace

ModelCommands::ModelCommands(Workspace& workspace, Scene& scene, Preview& preview, SceneModels& models,
                             FileCommands& files, Actions& actions, QWidget* window)
    : m_workspace(workspace),
      m_scene(scene),
      m_preview(preview),
      m_models(models),
      m_actions(actions),
      m_window(window)
{
    const auto hasCharacter = [this] { return m_scene.character() != nullptr; };
    const auto choosing = [&files](const QString& title, const QString& filter,
                                   const std::function<Result<>(const QString&)>& use) {
        return [&files, title, filter, use] { files.chooseAndUse(title, filter, use); };
    };
    actions.bind(Command::Import, choosing(tr("Import"), importFilter(), [this](const QString& path) {
                     return importFile(path, Dialogs::Allowed);
                 }));
    actions.bind(Command::AddMeshes,
                 choosing(tr("Add Meshes"), meshFilter(),
                          [this](const QString& path) { return add(Role::Mesh, {path}); }),
                 hasCharacter);
    actions.bind(Command::AddClips,
                 choosing(tr("Add Clips"), clipFilter(),
                          [this](const QString& path) { return add(Role::Clips, {path}); }),
                 hasCharacter);
    actions.bind(
        Command::ShowBoneMap, [this] { showBoneMap(m_lastAdded); },
        [this] { return !m_scene.contents().modelPaths().isEmpty(); });
    actions.bind(Command::Export, [this] { chooseAndExport(); }, hasCharacter);
    files.setOpener(FileKind::Model, std::bind_front(&ModelCommands::open, this));
    files.setOpener(FileKind::ArmaConfig, std::bind_front(&ModelCommands::importConfig, this));
    files.setOpener(FileKind::ArmaAnimation, [this](const QString& path, Dialogs dialogs) {
        return add(Role::Clips, {path}, dialogs);
    });
}

Result<> ModelCommands::add(Role role, const scene::ModelReference& source, Dialogs dialogs)
{
    scene::ModelReference absolute = source;
    absolute.path = QDir::cleanPath(QFileInfo(source.path).absoluteFilePath());
    if (const auto read = m_workspace.models().read(absolute.path, m_window, dialogs); !read)
        return fail(read.error());
    if (const auto added = m_models.add(role, absolute); !added)
        return locatedIn(source.path, added);

    const SceneModels::File file = m_models.files(role).back();
    const QStringList notes = role == Role::Mesh ? file.model->meshNotes + exchange::licenceNotes(*file.model)
                                                 : file.model->clipNotes;
    m_lastAdded = absolute.path;
    if (role == Role::Clips && m_models.check(file))
        chooseClip(file);
    if (const QStringList notice = m_models.noticeOn(file); !notice.isEmpty()) {
        Q_EMIT m_workspace.offered(
            NoticeKind::Warning,
            QStringList(Error{notice.join(u' ')}.locatedIn(QFileInfo(source.path).fileName())) + notes,
            m_actions[Command::ShowBoneMap]);
    } else if (!notes.isEmpty()) {
        Q_EMIT m_workspace.noticed(NoticeKind::Note, notes);
    }
    return {};
}

void ModelCommands::chooseClip(const SceneModels::File& file)
{
    scene::PreviewSettings settings = m_preview.settings();
    settings.motion = SceneModels::motionKey(file, 0);
    m_preview.setSettings(settings);
}

void ModelCommands::showBoneMap(const QString& path)
{
    if (!m_mapDialog)
        m_mapDialog = new BoneMapDialog(m_scene, m_models, m_actions, m_window);
    m_mapDialog->showFile(path);
}

Result<> ModelCommands::open(const QString& path, Dialogs dialogs)
{
    if (!m_scene.character() || dialogs == Dialogs::None)
        return importFile(path, dialogs);
    enum class Part { Mesh, Clips, Bones };
    const auto part = ask<Part>(
        m_window, tr("What should be taken from %1?").arg(QFileInfo(path).fileName()),
        tr("Meshes and clips are shown on the open skeleton, and do not change it."),
        {{Part::Mesh, tr("Its Mesh")}, {Part::Clips, tr("Its Clips")}, {Part::Bones, tr("Its Bones…")}});
    if (!part)
        return cancelled();
    if (part == Part::Bones)
        return importFile(path, dialogs);
    return add(part == Part::Mesh ? Role::Mesh : Role::Clips, {path});
}

ImportTarget ModelCommands::importTarget() const
{
    const OpenDocument* current = m_workspace.current();
    if (!current || current != m_scene.subject())
        return {};
    return {.document = &current->document(), .name = current->name(), .parent = current->activeBone()};
}

Result<> ModelCommands::importConfig(const QString& path, Dialogs dialogs)
{
    if (dialogs == Dialogs::None)
        return fail(
            Error{tr("A model.cfg needs choices. Use File > Import, or rigsmith-cli import.")}.locatedIn(
                path));
    const auto imported = [&](exchange::arma::ModelCfg config) {
        return importWithDialog(m_window, path, std::move(config), importTarget());
    };
    return locatedIn(path, exchange::arma::loadModelCfg(path).and_then(imported))
        .map(std::bind_front(&ModelCommands::take, this, path));
}

Result<> ModelCommands::importFile(const QString& path, Dialogs dialogs)
{
    if (exchange::arma::isConfigPath(path) || scene::kindOfFile(path) == FileKind::ArmaConfig)
        return importConfig(path, dialogs);
    const QString absolute = QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    const auto imported = [&](const ModelFiles::Shared& model) {
        return locatedIn(path, dialogs == Dialogs::None
                                   ? importAsItIs(*model)
                                   : importWithDialog(m_window, path, *model, importTarget()));
    };
    return m_workspace.models()
        .read(absolute, m_window, dialogs)
        .and_then(imported)
        .map(std::bind_front(&ModelCommands::take, this, absolute));
}

void ModelCommands::take(const QString& path, Imported imported)
{
    const History::Batch step(m_workspace.history(), tr("Import %1").arg(QFileInfo(path).fileName()));
    const bool isNew = imported.document.has_value();
    if (imported.document) {
        m_workspace.add(
            std::make_unique<OpenDocument>(std::move(*imported.document), QString(),
                                           QFileInfo(path).completeBaseName() + QStringLiteral(".xml")));
    } else if (!m_workspace.current()->edit(tr("Import Bones"), imported.addBones)) {
        return;
    }
    // A file need have neither meshes nor clips, and a model.cfg is no model at all.
    if (const ModelFiles::Shared model = m_workspace.models().find(path)) {
        imported.notes += model->meshNotes + model->clipNotes;
        for (const Role role : {Role::Mesh, Role::Clips})
            std::ignore = m_models.add(role, {.path = path, .options = imported.options});
    }
    if (isNew && !m_models.files(Role::Clips).empty())
        chooseClip(m_models.files(Role::Clips).front());
    if (isNew)
        Q_EMIT m_workspace.noticed(NoticeKind::Note, imported.notes);
}

Result<QStringList> ModelCommands::exportTo(const ExportChoice& choice)
{
    return SceneExport(m_scene, m_preview, m_models).write(choice);
}

void ModelCommands::chooseAndExport()
{
    const SceneExport exporter(m_scene, m_preview, m_models);
    const auto choice = askForExport(m_window, exporter.offer());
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
