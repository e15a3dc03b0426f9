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

SceneModels::SceneModels(Workspace& workspace, const Scene& scene, Preview& preview)
    : m_scene(scene), m_preview(preview)
{
    connect(&scene, &Scene::changed, this, [this] {
        const bool isSameCharacter = std::exchange(m_cast, m_scene.cast()) == m_scene.cast();
        if (!isSameCharacter)
            publish();
        else if (!m_skins.empty() && bind())
            Q_EMIT missingJointsChanged();
    });
    connect(&workspace, &Workspace::superseded, this,
            [this](const OpenDocument* document, const OpenDocument* successor) {
                for (File& file : m_files)
                    file.owner = file.owner == document ? successor : file.owner;
                publish();
            });
    connect(&workspace, &Workspace::removed, this, [this](const OpenDocument* document) {
        std::erase_if(m_files, [&](const File& file) { return file.owner == document; });
    });
}

Result<> SceneModels::add(Role role, const scene::ModelReference& source,
                          std::shared_ptr<const exchange::Model> model)
{
    if (!m_scene.character())
        return fail(tr("Open a skeleton first."));
    if (role == Role::Mesh && model->meshes.empty())
        return fail(tr("The file holds no mesh."));
    if (auto moves =
            role == Role::Clips ? checkMovesSomething(*model, *m_scene.character()->skeleton()) : Result<>();
        !moves)
        return moves;
    remove(role, source.path);
    m_files.push_back({role, source, std::move(model), m_scene.cast().front()});
    publish();
    return {};
}

void SceneModels::remove(Role role, const QString& path)
{
    const auto cast = m_scene.cast();
    if (std::erase_if(m_files, [&](const File& file) {
            return file.role == role && file.source.path == path && std::ranges::count(cast, file.owner) > 0;
        }) > 0)
        publish();
}

std::vector<SceneModels::File> SceneModels::files(Role role) const
{
    const auto cast = m_scene.cast();
    std::vector<File> shown;
    std::ranges::copy_if(m_files, std::back_inserter(shown), [&](const File& file) {
        return file.role == role && std::ranges::count(cast, file.owner) > 0;
    });
    return shown;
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
            sources.push_back(
                {motionKey(file, clip), titleOf(file, clip), make, 0, (*animation)->duration()});
        }
    }
    m_preview.setSources(clipPrefix, sources);
}

} // namespace rigsmith::editor
