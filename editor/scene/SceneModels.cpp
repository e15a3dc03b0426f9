#include "editor/scene/SceneModels.h"

#include <QFileInfo>

namespace rigsmith::editor {
namespace {

const QString clipPrefix = QStringLiteral("clip:");

/// A file's only clip tends to be called "Take 001", so it goes by the file's name.
QString titleOf(const SceneModels::File& file, int clip)
{
    const QStringList names = file.model->clipNames();
    return names.size() == 1 ? QFileInfo(file.source.path).completeBaseName() : names[clip];
}

Result<> checkMovesSomething(const exchange::Model& model, const pose::Skeleton& skeleton)
{
    auto animation = model.animation(0, skeleton);
    for (int clip = 1; !animation && clip < model.clipNames().size(); ++clip)
        animation = model.animation(clip, skeleton);
    return animation.map([](const auto&) {});
}

} // namespace

SceneModels::SceneModels(Workspace& workspace, Scene& scene, Preview& preview)
    : m_read(workspace.models()), m_scene(scene), m_preview(preview)
{
    connect(&scene, &Scene::changed, this, [this] {
        const bool isSameCharacter = m_cast == m_scene.cast();
        m_cast = m_scene.cast();
        const bool hasOtherFiles = followScene();
        if (hasOtherFiles || !isSameCharacter)
            publish();
        else if (!m_skins.empty() && bind())
            Q_EMIT missingJointsChanged();
    });
    connect(&m_read, &ModelFiles::changed, this, [this] {
        if (followScene())
            publish();
    });
}

std::vector<scene::ModelReference> scene::SceneFile::* SceneModels::listOf(Role role)
{
    return role == Role::Mesh ? &scene::SceneFile::meshes : &scene::SceneFile::clips;
}

std::optional<SceneModels::File> SceneModels::fileFor(Role role, const scene::ModelReference& source,
                                                      const std::vector<File>& known) const
{
    File file{.role = role, .source = source, .asRead = m_read.find(source.path)};
    if (!file.asRead)
        return std::nullopt;
    const auto same = std::ranges::find_if(known, [&](const File& other) {
        return other.asRead == file.asRead && other.source.options == source.options;
    });
    file.model =
        same != known.end()
            ? same->model
            : std::make_shared<exchange::Model>(exchange::arrangedModel(*file.asRead, source.options));
    return file;
}

bool SceneModels::followScene()
{
    std::vector<File> known = m_files;
    std::vector<File> files;
    for (const Role role : {Role::Mesh, Role::Clips}) {
        for (const scene::ModelReference& source : m_scene.contents().*listOf(role)) {
            if (const auto file = fileFor(role, source, known)) {
                files.push_back(*file);
                known.push_back(*file);
            }
        }
    }
    const bool differs = files != m_files;
    m_files = std::move(files);
    return differs;
}

Result<> SceneModels::check(const File& file) const
{
    if (file.role == Role::Clips)
        return checkMovesSomething(*file.model, *m_scene.character()->skeleton());
    return file.model->meshes.empty() ? fail(tr("The file holds no mesh.")) : Result<>();
}

Result<> SceneModels::add(Role role, const scene::ModelReference& source)
{
    if (!m_scene.character())
        return fail(tr("Open a skeleton first."));
    if (const auto suits = check(fileFor(role, source, m_files).value()); !suits)
        return suits;
    m_scene.edit(tr("Add %1").arg(QFileInfo(source.path).fileName()), [&](scene::SceneFile& contents) {
        std::vector<scene::ModelReference>& list = contents.*listOf(role);
        std::erase_if(list, [&](const scene::ModelReference& other) { return other.path == source.path; });
        list.push_back(source);
    });
    return {};
}

void SceneModels::remove(Role role, const QString& path)
{
    m_scene.edit(tr("Take Out %1").arg(QFileInfo(path).fileName()), [&](scene::SceneFile& contents) {
        std::erase_if(contents.*listOf(role),
                      [&](const scene::ModelReference& other) { return other.path == path; });
    });
}

std::vector<SceneModels::File> SceneModels::files(Role role) const
{
    std::vector<File> found;
    std::ranges::copy_if(m_files, std::back_inserter(found),
                         [&](const File& file) { return file.role == role; });
    return found;
}

QStringList SceneModels::missingJoints(const File& file) const
{
    QStringList names;
    for (const pose::Skin& skin : m_skins) {
        if (std::ranges::count(file.model->meshes, skin.sharedMesh()) > 0)
            names += skin.missingJoints();
    }
    names.removeDuplicates();
    return names;
}

QStringList SceneModels::filesWeighting(NameHash bone) const
{
    QStringList names;
    for (const File& file : files(Role::Mesh)) {
        if (std::ranges::any_of(file.model->meshes, [&](const auto& mesh) {
                const int joint = mesh->skeleton->find(bone);
                return joint >= 0 && pose::Skin(mesh, *mesh->skeleton).hasWeights(joint);
            }))
            names.append(tr("the weights of %1").arg(QFileInfo(file.source.path).fileName()));
    }
    return names;
}

QString SceneModels::motionKey(const File& file, int clip)
{
    return clipPrefix + QFileInfo(file.source.path).fileName() + u'/' + file.model->clipNames()[clip];
}

std::vector<graph::NamedAnimation> SceneModels::animationsFor(const pose::Skeleton& skeleton) const
{
    std::vector<graph::NamedAnimation> animations;
    for (const File& file : files(Role::Clips)) {
        for (int clip = 0; clip < file.model->clipNames().size(); ++clip) {
            if (const auto animation = file.model->animation(clip, skeleton))
                animations.push_back({titleOf(file, clip), *animation});
        }
    }
    return animations;
}

void SceneModels::publish()
{
    bind();
    offerClips();
    Q_EMIT changed();
}

bool SceneModels::bind()
{
    const std::vector<pose::Skin> former = std::exchange(m_skins, {});
    for (const File& file : files(Role::Mesh)) {
        for (const auto& mesh : file.model->meshes)
            m_skins.emplace_back(mesh, *m_scene.character()->skeleton());
    }
    return !std::ranges::equal(m_skins, former, {}, &pose::Skin::missingJoints, &pose::Skin::missingJoints);
}

void SceneModels::offerClips()
{
    std::vector<MotionSource> sources;
    for (const File& file : files(Role::Clips)) {
        for (int clip = 0; clip < file.model->clipNames().size(); ++clip) {
            const auto animation = file.model->animation(clip, *m_scene.character()->skeleton());
            if (!animation)
                continue;
            const auto make = [model = file.model, clip](const auto& skeleton,
                                                         const scene::PreviewSettings& settings) {
                // An edit may have renamed the last bone that the clip moved.
                const auto retargeted = model->animation(clip, *skeleton);
                return retargeted ? std::make_shared<pose::Player>(*retargeted, settings.loops) : nullptr;
            };
            sources.push_back({.key = motionKey(file, clip),
                               .title = titleOf(file, clip),
                               .make = make,
                               .duration = (*animation)->duration()});
        }
    }
    m_preview.setSources(clipPrefix, sources);
}

} // namespace rigsmith::editor
