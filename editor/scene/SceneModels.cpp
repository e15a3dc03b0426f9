#include "editor/scene/SceneModels.h"

#include "model/exchange/LazyAnimation.h"
#include "model/pose/MapNotice.h"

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

Result<> checkMovesSomething(const exchange::Model& model, const pose::Skeleton& skeleton,
                             const pose::ChosenPairs& pairs)
{
    auto animation = model.animation(0, skeleton, pairs);
    for (int clip = 1; !animation && clip < model.clipNames().size(); ++clip)
        animation = model.animation(clip, skeleton, pairs);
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
        // It takes a look at every vertex, which a drag should not pay for.
        if (!m_skins.empty() && m_faultsJointCount != m_scene.character()->skeleton()->size())
            findFaults();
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
    if (file.role == Role::Clips) {
        // The Scene panel asks often, and retargeting a clip is slow.
        const QString prefix = clipPrefix + QFileInfo(file.source.path).fileName() + u'/';
        const auto isOfFile = [&](const MotionSource& source) { return source.key.startsWith(prefix); };
        if (std::ranges::count(m_files, file) > 0 && std::ranges::any_of(m_preview.sources(), isOfFile))
            return {};
        return checkMovesSomething(*file.model, *m_scene.character()->skeleton(), file.source.pairs);
    }
    return file.model->meshes.empty() ? fail(tr("The file holds no mesh.")) : Result<>();
}

Result<> SceneModels::add(Role role, const scene::ModelReference& source)
{
    if (!m_scene.character())
        return fail(tr("Open a skeleton first."));
    const File file = fileFor(role, source, m_files).value();
    // Clips that move nothing are taken too, since the user can pair their joints in the bone map.
    if (role == Role::Mesh || file.model->clipNames().isEmpty()) {
        if (const auto suits = check(file); !suits)
            return suits;
    }
    scene::ModelReference added = source;
    if (const auto earlier = find(source.path))
        added.pairs = earlier->source.pairs;
    for (const File& earlier : files(role)) {
        if (earlier.source.path == source.path) {
            added.hidden = earlier.source.hidden;
            if (added.weightings.empty() && !added.port) {
                added.weightings = earlier.source.weightings;
                added.port = earlier.source.port;
            }
        }
    }
    m_scene.edit(tr("Add %1").arg(QFileInfo(source.path).fileName()), [&](scene::SceneFile& contents) {
        std::vector<scene::ModelReference>& list = contents.*listOf(role);
        std::erase_if(list, [&](const scene::ModelReference& other) { return other.path == source.path; });
        list.push_back(added);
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

void SceneModels::setPairs(const QString& label, const QString& path, const pose::ChosenPairs& pairs)
{
    m_scene.edit(label, [&](scene::SceneFile& contents) {
        for (const Role role : {Role::Mesh, Role::Clips}) {
            for (scene::ModelReference& source : contents.*listOf(role))
                source.pairs = source.path == path ? pairs : source.pairs;
        }
    });
}

std::optional<SceneModels::File> SceneModels::find(const QString& path) const
{
    const auto found = std::ranges::find(m_files, path, [](const File& file) { return file.source.path; });
    return found == m_files.end() ? std::nullopt : std::optional(*found);
}

void SceneModels::setHidden(const QString& label, const QString& path, const exchange::HiddenParts& hidden)
{
    m_scene.edit(label, [&](scene::SceneFile& contents) {
        for (scene::ModelReference& source : contents.meshes) {
            if (source.path == path)
                source.hidden = hidden;
        }
    });
}

std::vector<SceneModels::File> SceneModels::files(Role role) const
{
    std::vector<File> found;
    std::ranges::copy_if(m_files, std::back_inserter(found),
                         [&](const File& file) { return file.role == role; });
    return found;
}

QStringList SceneModels::noticeOn(const File& file) const
{
    const pose::Skeleton& skeleton = *m_scene.character()->skeleton();
    if (file.role == Role::Clips)
        return file.model->clipNotice(skeleton, file.source.pairs);
    const pose::BoneMap map = file.model->boneMap(skeleton, file.source.pairs);
    // A recipe gives weights to a garment that has no bones.
    if (map.isEmpty() && !file.source.weightings.empty())
        return {};
    return noticeOf(map, wearingOf(file.source.path).skins);
}

QStringList SceneModels::filesWeighting(NameHash bone) const
{
    QStringList names;
    for (const File& file : files(Role::Mesh)) {
        const auto startsChain = [&](const mesh::Weighting& weighting) {
            return std::ranges::any_of(weighting.chains, [&](const QString& name) {
                return anvil::parseName(name).value_or(anvil::Name()).hash == bone;
            });
        };
        if (std::ranges::any_of(file.source.weightings, startsChain) ||
            std::ranges::any_of(file.model->meshes, [&](const auto& mesh) {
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
        if (!checkMovesSomething(*file.model, skeleton, file.source.pairs))
            continue;
        for (int clip = 0; clip < file.model->clipNames().size(); ++clip)
            animations.push_back({titleOf(file, clip),
                                  exchange::lazyAnimation(file.model, clip, skeleton, file.source.pairs)});
    }
    return animations;
}

void SceneModels::publish()
{
    bind();
    findFaults();
    offerClips();
    Q_EMIT changed();
}

std::vector<scene::WornModel> SceneModels::worn() const
{
    std::vector<scene::WornModel> models;
    std::ranges::transform(files(Role::Mesh), std::back_inserter(models),
                           [](const File& file) { return scene::WornModel{file.source, file.model}; });
    return models;
}

const scene::Wearing& SceneModels::wearingOf(const QString& path) const
{
    static const scene::Wearing nothing;
    const auto found = m_worn.find(path);
    return found == m_worn.end() ? nothing : found->second;
}

bool SceneModels::bind()
{
    const std::vector<pose::Skin> former = std::exchange(m_skins, {});
    m_worn.clear();
    if (const std::vector<scene::WornModel> models = worn(); models.empty()) {
        m_wardrobe = {};
    } else {
        std::vector<scene::Wearing> wearings = m_wardrobe.wear(models, m_scene.character()->skeleton());
        m_skins = scene::skinsOf(wearings);
        for (size_t i = 0; i < models.size(); ++i)
            m_worn[models[i].source.path] = std::move(wearings[i]);
    }
    return !std::ranges::equal(m_skins, former, {}, &pose::Skin::missingJoints, &pose::Skin::missingJoints);
}

void SceneModels::findFaults()
{
    m_faults.clear();
    for (const auto& [path, wearing] : m_worn) {
        const pose::Skeleton& skeleton = *m_scene.character()->skeleton();
        m_faultsJointCount = skeleton.size();
        for (const exchange::MeshFault& fault : exchange::meshFaultsOf(wearing.skins, skeleton))
            m_faults.push_back({QFileInfo(path).fileName(), fault});
    }
}

void SceneModels::offerClips()
{
    std::vector<MotionSource> sources;
    for (const File& file : files(Role::Clips)) {
        if (!checkMovesSomething(*file.model, *m_scene.character()->skeleton(), file.source.pairs))
            continue;
        for (int clip = 0; clip < file.model->clipNames().size(); ++clip) {
            const auto animation = exchange::lazyAnimation(file.model, clip, *m_scene.character()->skeleton(),
                                                           file.source.pairs);
            const auto make = [model = file.model, pairs = file.source.pairs,
                               clip](const auto& skeleton, const scene::PreviewSettings& settings) {
                // An edit may have renamed the last bone that the clip moved.
                const auto retargeted = model->animation(clip, *skeleton, pairs);
                return retargeted ? std::make_shared<pose::Player>(*retargeted, settings.loops) : nullptr;
            };
            sources.push_back({.key = motionKey(file, clip),
                               .title = titleOf(file, clip),
                               .make = make,
                               .duration = animation->duration()});
        }
    }
    m_preview.setSources(clipPrefix, sources);
}

} // namespace rigsmith::editor
