#include "editor/panels/SceneCommands.h"

#include "editor/actions/Actions.h"
#include "editor/documents/FileCommands.h"
#include "editor/documents/Opening.h"
#include "model/edit/NewAddOn.h"

namespace rigsmith::editor {
namespace {

void appendMissing(std::vector<scene::ModelReference>& models, const std::vector<scene::ModelReference>& more)
{
    for (const scene::ModelReference& model : more) {
        if (std::ranges::count(models, model.path, &scene::ModelReference::path) == 0)
            models.push_back(model);
    }
}

} // namespace

SceneCommands::SceneCommands(Workspace& workspace, Scene& scene, const Preview& preview, FileCommands& files,
                             Actions& actions, QWidget* window)
    : m_workspace(workspace), m_files(files), m_window(window)
{
    const auto hasSubject = [this] { return m_workspace.subject() != nullptr; };
    const auto choosing = [this](const QString& title, Result<> (SceneCommands::*take)(const QString&)) {
        return [this, title, take] { m_files.chooseAndUse(title, {}, std::bind_front(take, this)); };
    };
    actions.bind(Command::ChooseBase, choosing(tr("Choose the Base Skeleton"), &SceneCommands::setBase));
    actions.bind(Command::AddAddOn, choosing(tr("Add Add-ons"), &SceneCommands::addAddOn), hasSubject);
    actions.bind(
        Command::NewAddOn, [this] { newAddOn(); },
        [this] { return m_workspace.current() && !m_workspace.current()->selection().empty(); });
    actions.bind(Command::SaveScene, [this] { m_files.saveAs(*m_workspace.scene()); }, hasSubject);
    actions.bindToggle(Command::ShowStandIn, true, [&scene](bool on) { scene.setUsesStandIn(on); });
    files.setOpener(scene::FileKind::Scene, [this, &preview](const QString& path, Dialogs dialogs) {
        return openScene(m_workspace, path, m_window, dialogs).and_then([&]() -> Result<> {
            if (preview.source().key == preview.settings().motion)
                return {};
            return fail(Error{tr("There is no motion %1.").arg(preview.settings().motion)}.locatedIn(path));
        });
    });
    files.setErrorSource([&scene](OpenDocument& document) {
        QStringList errors;
        for (const check::Problem& problem :
             scene.isMember(&document) ? scene.problems() : document.problems()) {
            if (problem.severity() == check::Severity::Error &&
                (&problem.document() == &document.document() || problem.code == check::Code::TooManyBones))
                errors.append(problem.message);
        }
        return errors;
    });
}

Result<> SceneCommands::setBase(const QString& path)
{
    OpenDocument* const edited = m_workspace.subject();
    return openInto(Place::Base, path).map([&] {
        if (edited && m_workspace.scene()->contents().names(edited->key()))
            m_workspace.setCurrent(edited);
    });
}

Result<> SceneCommands::addAddOn(const QString& path)
{
    return openInto(Place::AddOn, path);
}

Result<> SceneCommands::openInto(Place place, const QString& path)
{
    // Opening a skeleton puts its own scene on show.
    OpenScene* const scene = m_workspace.scene();
    return openSkeleton(m_workspace, path, m_window).map([&](OpenDocument* skeleton) {
        m_files.remember(skeleton->path());
        if (scene)
            join(*scene, place, *skeleton);
        m_workspace.setCurrent(skeleton);
    });
}

void SceneCommands::join(OpenScene& scene, Place place, const OpenDocument& skeleton)
{
    const History::Batch step(
        m_workspace.history(),
        (place == Place::Base ? tr("Choose %1 as the Base") : tr("Add %1")).arg(skeleton.name()));
    // A skeleton that was on its own brings its meshes and clips along.
    OpenScene* const former = m_workspace.sceneOf(skeleton);
    scene::SceneFile brought;
    if (former && former != &scene && m_workspace.skeletonsOf(*former).size() == 1) {
        brought = former->contents();
        if (former->path().isEmpty()) {
            former->edit({}, [](scene::SceneFile& contents) {
                contents.meshes.clear();
                contents.clips.clear();
            });
        }
    }
    scene.edit({}, [&](scene::SceneFile& contents) {
        const QString& key = skeleton.key();
        if (place == Place::Base) {
            if (contents.addOns.isEmpty())
                contents.addOns = {contents.base};
            contents.addOns.removeIf([&](const QString& addOn) { return scene::isSameFile(addOn, key); });
            contents.base = key;
        } else if (!contents.names(key)) {
            contents.addOns.append(key);
        }
        appendMissing(contents.meshes, brought.meshes);
        appendMissing(contents.clips, brought.clips);
    });
    m_workspace.show(scene);
}

void SceneCommands::newAddOn()
{
    OpenScene& scene = *m_workspace.scene();
    const OpenDocument& source = *m_workspace.current();
    const NameHash active = source.bones()->find(source.activeBone())->hash;
    auto made = edit::newAddOn(source.document(), source.selection());
    if (!made) {
        Q_EMIT m_workspace.noticed(NoticeKind::Refusal, {made.error().message});
        return;
    }
    OpenDocument& addOn = m_workspace.add(std::make_unique<OpenDocument>(
        std::move(*made), QString(), tr("New add-on") + QStringLiteral(".xml")));
    join(scene, Place::AddOn, addOn);
    m_workspace.setCurrent(&addOn);
    addOn.select({addOn.bones()->find(active)->id});
    Q_EMIT m_workspace.noticed(
        NoticeKind::Note, {tr("The add-on has the path bones. Add a child to one, or make a chain on it.")});
}

} // namespace rigsmith::editor
