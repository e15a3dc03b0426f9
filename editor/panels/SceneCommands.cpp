#include "editor/panels/SceneCommands.h"

#include "editor/actions/Actions.h"
#include "editor/documents/FileCommands.h"
#include "editor/exchange/ModelCommands.h"
#include "editor/graph/GraphPanel.h"
#include "editor/widgets/Dialogs.h"
#include "model/edit/NewAddOn.h"

#include <QFileInfo>

namespace rigsmith::editor {

SceneCommands::SceneCommands(Workspace& workspace, Scene& scene, Preview& preview, SceneModels& models,
                             ModelCommands& modelCommands, FileCommands& files, GraphPanel& graph,
                             Actions& actions, QWidget* window)
    : m_workspace(workspace),
      m_scene(scene),
      m_preview(preview),
      m_models(models),
      m_modelCommands(modelCommands),
      m_files(files),
      m_graph(graph),
      m_window(window)
{
    const auto hasSubject = [this] { return m_scene.subject() != nullptr; };
    const auto choosing = [this](const QString& title, Result<> (SceneCommands::*take)(const QString&)) {
        return [this, title, take] { m_files.chooseAndUse(title, {}, std::bind_front(take, this)); };
    };
    actions.bind(Command::ChooseBase, choosing(tr("Choose the Base Skeleton"), &SceneCommands::setBase));
    actions.bind(Command::AddAddOn, choosing(tr("Add Add-ons"), &SceneCommands::addAddOn), hasSubject);
    actions.bind(
        Command::NewAddOn, [this] { newAddOn(); },
        [this] { return m_workspace.current() && !m_workspace.current()->selection().empty(); });
    actions.bind(Command::SaveScene, [this] { chooseAndSave(); }, hasSubject);
    actions.bindToggle(Command::ShowStandIn, true, [this](bool on) { m_scene.setUsesStandIn(on); });
    files.addOpener({QLatin1String(scene::SceneFile::suffix)},
                    [this](const QString& path) { return openScene(path); });
    files.setErrorSource([this](OpenDocument& document) {
        const auto cast = m_scene.cast();
        QStringList errors;
        for (const check::Problem& problem :
             std::ranges::count(cast, &document) > 0 ? m_scene.problems() : document.problems()) {
            if (problem.severity() == check::Severity::Error &&
                (&problem.document() == &document.document() || problem.code == check::Code::TooManyBones))
                errors.append(problem.message);
        }
        return errors;
    });
}

Result<OpenDocument*> SceneCommands::openSkeleton(const QString& path)
{
    return m_files.tryOpen(path).and_then([&](OpenDocument* document) -> Result<OpenDocument*> {
        if (document->document().isSkeleton())
            return document;
        return fail(Error{tr("This is not a skeleton.")}.locatedIn(path));
    });
}

Result<> SceneCommands::setBase(const QString& path)
{
    OpenDocument* const edited = m_scene.subject();
    std::vector<OpenDocument*> members = m_scene.cast();
    if (members.size() > 1)
        members.erase(members.begin());
    return openSkeleton(path).map([&](OpenDocument* base) {
        std::erase(members, base);
        members.insert(members.begin(), base);
        m_scene.setMembers(members);
        if (m_scene.isMember(edited))
            m_workspace.setCurrent(edited);
    });
}

void SceneCommands::addAddOnTo(std::vector<OpenDocument*> cast, OpenDocument* addOn)
{
    if (std::ranges::count(cast, addOn) == 0)
        cast.push_back(addOn);
    m_scene.setMembers(std::move(cast));
}

Result<> SceneCommands::addAddOn(const QString& path)
{
    const std::vector<OpenDocument*> cast = m_scene.cast();
    return openSkeleton(path).map([&](OpenDocument* addOn) { addAddOnTo(cast, addOn); });
}

void SceneCommands::newAddOn()
{
    const std::vector<OpenDocument*> cast = m_scene.cast();
    const OpenDocument& source = *m_workspace.current();
    const NameHash active = source.bones()->find(source.activeBone())->hash;
    auto made = edit::newAddOn(source.document(), source.selection());
    if (!made) {
        Q_EMIT m_workspace.noticed(NoticeKind::Refusal, {made.error().message});
        return;
    }
    OpenDocument& addOn = m_workspace.add(std::make_unique<OpenDocument>(
        std::move(*made), QString(), tr("New add-on") + QStringLiteral(".xml")));
    addAddOnTo(cast, &addOn);
    addOn.select({addOn.bones()->find(active)->id});
    Q_EMIT m_workspace.noticed(NoticeKind::Note,
                               {tr("The add-on has the path bones. Press A for a bone, or K for a chain.")});
}

std::vector<scene::ModelReference> SceneCommands::sourcesOf(SceneModels::Role role) const
{
    std::vector<scene::ModelReference> sources;
    std::ranges::transform(m_models.files(role), std::back_inserter(sources), &SceneModels::File::source);
    return sources;
}

QStringList SceneCommands::openModels(SceneModels::Role role,
                                      const std::vector<scene::ModelReference>& sources)
{
    for (const scene::ModelReference& former : sourcesOf(role))
        m_models.remove(role, former.path);
    QStringList errors;
    for (const scene::ModelReference& source : sources) {
        if (const auto added = m_modelCommands.add(role, source); !added)
            errors.append(added.error().message);
    }
    return errors;
}

Result<> SceneCommands::openScene(const QString& path)
{
    const auto file = scene::loadScene(path);
    if (!file)
        return fail(file.error().locatedIn(path));
    // What can be opened is, so that one moved file does not cost the whole scene.
    QStringList errors;
    std::vector<OpenDocument*> members;
    for (const QString& member : QStringList(file->base) + file->addOns) {
        const auto opened = openSkeleton(member);
        if (!opened && opened.error().isCancellation)
            return cancelled();
        if (!opened)
            errors.append(opened.error().message);
        else if (std::ranges::count(members, *opened) == 0)
            members.push_back(*opened);
    }
    m_scene.setMembers(m_workspace.findByPath(file->base) ? members : std::vector<OpenDocument*>());
    m_scene.chooseGame(file->game);
    if (OpenDocument* active = m_workspace.findByPath(file->active))
        m_workspace.setCurrent(active);
    if (!members.empty()) {
        errors += openModels(SceneModels::Role::Mesh, file->meshes);
        errors += openModels(SceneModels::Role::Clips, file->clips);
    }
    if (m_graph.confirmClosing()) {
        for (const auto& [layer, graphPath] : {std::pair(graph::Layer::FullBody, file->graph),
                                               {graph::Layer::UpperBody, file->upperBodyGraph}}) {
            if (const auto opened = m_graph.open(graphPath, layer); !opened)
                errors.append(opened.error().locatedIn(graphPath));
        }
        m_graph.setMapping(file->animations);
    }
    m_preview.setSettings(file->preview);
    if (m_preview.source().key != file->preview.motion)
        errors.append(tr("There is no motion %1.").arg(file->preview.motion));
    m_scenePath = QFileInfo(path).absoluteFilePath();
    m_files.remember(m_scenePath);
    return errors.isEmpty() ? Result<>() : fail(errors.join(u'\n'));
}

Result<> SceneCommands::saveScene(const QString& path)
{
    QStringList paths;
    std::ranges::transform(m_scene.cast(), std::back_inserter(paths), &OpenDocument::path);
    const scene::SceneFile file{paths.front(),
                                paths.mid(1),
                                m_scene.subject()->path(),
                                m_scene.chosenGame(),
                                m_preview.settings(),
                                m_graph.path(graph::Layer::FullBody),
                                m_graph.path(graph::Layer::UpperBody),
                                m_graph.mapping(),
                                sourcesOf(SceneModels::Role::Mesh),
                                sourcesOf(SceneModels::Role::Clips)};
    if (const auto saved = scene::saveScene(path, file); !saved)
        return fail(saved.error().locatedIn(path));
    m_scenePath = path;
    m_files.remember(path);
    return {};
}

void SceneCommands::chooseAndSave()
{
    for (OpenDocument* document : m_scene.cast()) {
        if (document->path().isEmpty() &&
            !(ask(m_window, tr("%1 has no file yet.").arg(document->name()),
                  tr("A scene only names its files, so this one must be saved first."), {tr("Save It…")}) &&
              m_files.save(*document)))
            return;
    }
    const QString suffix = QLatin1String(scene::SceneFile::suffix);
    const QString suggestion =
        m_scenePath.isEmpty() ? QFileInfo(m_scene.subject()->path()).baseName() + u'.' + suffix : m_scenePath;
    const QString path =
        m_files.chooseTarget(tr("Save Scene"), suggestion, tr("Rigsmith scenes (*.rigscene)"), suffix);
    if (const auto saved = path.isEmpty() ? Result<>() : saveScene(path); !saved)
        showError(m_window, tr("The scene was not saved."), saved.error().message);
}

} // namespace rigsmith::editor
