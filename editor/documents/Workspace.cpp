#include "editor/documents/Workspace.h"

#include "model/core/Files.h"
#include "model/pose/Motions.h"

#include <ranges>

namespace rigsmith::editor {
namespace {

/// Takes `file` out of `list`. Null if it is not there.
template <class Kind>
std::unique_ptr<OpenFile> takeFrom(std::vector<std::unique_ptr<Kind>>& list, const OpenFile& file)
{
    const auto place = std::ranges::find(list, &file, &std::unique_ptr<Kind>::get);
    if (place == list.end())
        return nullptr;
    std::unique_ptr<OpenFile> taken = std::move(*place);
    list.erase(place);
    return taken;
}

/// The same settings, but for a motion that needs one of the first scene's clips or graphs.
scene::PreviewSettings forAnotherScene(scene::PreviewSettings settings)
{
    const auto isChosen = [&](const pose::MotionInfo& info) {
        return settings.motion == QLatin1String(info.key);
    };
    if (std::ranges::none_of(pose::allMotions(), isChosen))
        settings.motion = scene::PreviewSettings().motion;
    return settings;
}

} // namespace

Workspace::Workspace()
{
    connect(&m_history, &History::aboutToToggle, this, [this] {
        if (m_current)
            m_current->cancelGesture();
    });
    connect(&m_models, &ModelFiles::reloadFailed, this,
            [this](const QString& reason) { Q_EMIT noticed(NoticeKind::Warning, {reason}); });
}

Workspace::~Workspace()
{
    // An undo stack signals as it is destroyed.
    m_history.stack().blockSignals(true);
}

std::vector<OpenFile*> Workspace::files() const
{
    std::vector<OpenFile*> all;
    const auto append = [&](const auto& list) {
        for (const auto& file : list)
            all.push_back(file.get());
    };
    append(m_documents);
    append(m_graphs);
    append(m_scenes);
    return all;
}

OpenFile* Workspace::findFile(const QString& key) const
{
    for (OpenFile* file : files()) {
        if (scene::isSameFile(file->key(), key))
            return file;
    }
    return nullptr;
}

OpenDocument* Workspace::find(const anvil::Document& document) const
{
    const auto found =
        std::ranges::find(m_documents, &document, [](const auto& open) { return &open->document(); });
    return found == m_documents.end() ? nullptr : found->get();
}

OpenScene* Workspace::sceneOf(const OpenFile& file) const
{
    for (const auto& open : m_scenes | std::views::reverse) {
        if (open->contents().names(file.key()))
            return open.get();
    }
    return nullptr;
}

std::vector<OpenDocument*> Workspace::skeletonsOf(const OpenScene& scene) const
{
    std::vector<OpenDocument*> skeletons;
    for (const QString& key : scene.contents().skeletons()) {
        auto* open = find<OpenDocument>(key);
        if (open && open->document().isSkeleton() && std::ranges::count(skeletons, open) == 0)
            skeletons.push_back(open);
    }
    return skeletons;
}

void Workspace::setCurrent(OpenDocument* document)
{
    if (m_current == document)
        return;
    if (m_current)
        m_current->finishGesture();
    m_current = document;
    if (document && document->document().isSkeleton())
        m_subject = document;
    Q_EMIT noticed(NoticeKind::Note, {});
    Q_EMIT currentChanged();
    publishScene();
    Q_EMIT selectionChanged();
}

void Workspace::show(OpenFile& file)
{
    if (auto* document = qobject_cast<OpenDocument*>(&file)) {
        setCurrent(document);
        return;
    }
    const OpenScene* wanted =
        qobject_cast<OpenGraph*>(&file) ? sceneOf(file) : qobject_cast<OpenScene*>(&file);
    if (!wanted || wanted == scene())
        return;
    const std::vector<OpenDocument*> skeletons = skeletonsOf(*wanted);
    if (skeletons.empty())
        return;
    putOnShow(*wanted);
    const auto active = std::ranges::find(skeletons, findFile(wanted->contents().active));
    OpenDocument* edited = active == skeletons.end() ? skeletons.back() : *active;
    if (edited == m_current)
        publishScene();
    else
        setCurrent(edited);
}

void Workspace::putOnShow(const OpenScene& scene)
{
    const auto place = std::ranges::find(m_scenes, &scene, &std::unique_ptr<OpenScene>::get);
    std::rotate(place, place + 1, m_scenes.end());
}

void Workspace::publishScene()
{
    if (m_subject) {
        if (const OpenScene* found = sceneOf(*m_subject)) {
            putOnShow(*found);
        } else {
            scene::SceneFile alone{.base = m_subject->key()};
            if (!m_scenes.empty())
                alone.preview = forAnotherScene(m_scenes.back()->contents().preview);
            m_scenes.push_back(std::make_unique<OpenScene>(alone));
            adopt(*m_scenes.back());
        }
        scene()->setActive(m_subject->key());
    }
    Q_EMIT sceneChanged();
    Q_EMIT contentChanged();
    Q_EMIT titlesChanged();
}

void Workspace::adopt(OpenFile& file)
{
    file.join(m_history);
    for (const auto signal : {&OpenFile::changed, &OpenFile::titleChanged})
        connect(&file, signal, this, [this, &file] { Q_EMIT fileChanged(&file); });
    connect(&file, &OpenFile::titleChanged, this, &Workspace::titlesChanged);
    connect(&file, &OpenFile::wanted, this, [this, &file] { show(file); });
    connect(&file, &OpenFile::moved, this, [this, &file](const QString& formerKey) {
        for (const auto& open : m_scenes)
            open->amend([&](scene::SceneFile& contents) { contents.rename(formerKey, file.key()); });
        publishScene();
    });
    if (qobject_cast<OpenScene*>(&file)) {
        connect(&file, &OpenFile::changed, this, &Workspace::publishScene);
        connect(&file, &OpenFile::changed, this, &Workspace::sceneEdited);
    }
}

void Workspace::adoptDocument(OpenDocument& document)
{
    if (&document.document().names() != m_names.get())
        document.setNames(m_names);
    connect(&document, &OpenDocument::changed, this, &Workspace::contentChanged);
    connect(&document, &OpenDocument::selectionChanged, this, &Workspace::selectionChanged);
    connect(&document, &OpenDocument::edited, this, &Workspace::edited);
    connect(&document, &OpenDocument::refused, this,
            [this](const QString& reason) { Q_EMIT noticed(NoticeKind::Refusal, {reason}); });
    Q_EMIT added(&document);
    setCurrent(&document);
}

OpenFile& Workspace::addFile(std::unique_ptr<OpenFile> file)
{
    OpenFile& opened = *file.release();
    adopt(opened);
    if (auto* document = qobject_cast<OpenDocument*>(&opened)) {
        m_documents.emplace_back(document);
        adoptDocument(*document);
    } else if (auto* graph = qobject_cast<OpenGraph*>(&opened)) {
        m_graphs.emplace_back(graph);
    } else {
        // At the front, since it has not been on show yet.
        m_scenes.emplace(m_scenes.begin(), qobject_cast<OpenScene*>(&opened));
    }
    return opened;
}

OpenFile& Workspace::replace(OpenFile& file, std::unique_ptr<OpenFile> successor)
{
    const bool stays = file.isModified() && qobject_cast<OpenDocument*>(&file);
    // Scenes go by the key, and so find the successor.
    file.detach(tr("Unsaved %1").arg(file.name()));
    OpenFile& opened = addFile(std::move(successor));
    if (!stays)
        drop(file);
    return opened;
}

std::vector<OpenFile*> Workspace::leavingWith(OpenFile& file) const
{
    if (!qobject_cast<OpenDocument*>(&file))
        return {&file};
    std::vector<OpenFile*> scenes;
    std::vector<const OpenScene*> staying;
    for (const auto& open : m_scenes) {
        if (std::ranges::all_of(skeletonsOf(*open),
                                [&](const OpenDocument* skeleton) { return skeleton == &file; }))
            scenes.push_back(open.get());
        else
            staying.push_back(open.get());
    }
    std::vector<OpenFile*> leaving{&file};
    for (const auto& graph : m_graphs) {
        const auto uses = [&](const OpenScene* open) { return open->everNames(graph->key()); };
        if (std::ranges::none_of(staying, uses))
            leaving.push_back(graph.get());
    }
    leaving.insert(leaving.end(), scenes.begin(), scenes.end());
    return leaving;
}

void Workspace::remove(OpenFile& file)
{
    for (OpenFile* leaving : leavingWith(file))
        drop(*leaving);
    m_models.keepOnly([this](const QString& path) {
        return std::ranges::any_of(m_scenes, [&](const auto& open) { return open->everNames(path); });
    });
}

void Workspace::drop(OpenFile& file)
{
    // What never had a file cannot come back.
    if (scene::isUnsavedKey(file.key())) {
        for (const auto& open : m_scenes)
            open->amend([&](scene::SceneFile& contents) { contents.remove(file.key()); });
    }
    const auto tab =
        std::ranges::find(m_documents, &file, &std::unique_ptr<OpenDocument>::get) - m_documents.begin();
    // It lives until the listeners have let go of it.
    const std::array taken{takeFrom(m_documents, file), takeFrom(m_graphs, file), takeFrom(m_scenes, file)};
    file.disconnect(this);
    if (m_subject == &file)
        m_subject = nullptr;
    if (m_current == &file) {
        const auto neighbour = std::min(tab, std::ssize(m_documents) - 1);
        setCurrent(m_documents.empty() ? nullptr : m_documents[neighbour].get());
    } else {
        publishScene();
    }
    m_history.forget(file);
    if (auto* document = qobject_cast<OpenDocument*>(&file))
        Q_EMIT removed(document);
}

Result<int> Workspace::loadNames(const QString& path)
{
    auto names = std::make_shared<anvil::NameList>(*m_names);
    return readFile(path)
        .and_then([&](const QByteArray& bytes) { return names->add(bytes); })
        .map([&](int count) {
            m_names = names;
            for (const auto& document : m_documents)
                document->setNames(m_names);
            return count;
        });
}

} // namespace rigsmith::editor
