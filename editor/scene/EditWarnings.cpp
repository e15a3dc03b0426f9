#include "editor/scene/EditWarnings.h"

#include "model/edit/References.h"

namespace rigsmith::editor {

EditWarnings::EditWarnings(Workspace& workspace, const Scene& scene, const SceneModels& models)
    : m_workspace(workspace), m_scene(scene), m_models(models)
{
    connect(&scene, &Scene::changed, this, &EditWarnings::takeState);
    connect(&workspace, &Workspace::edited, this, &EditWarnings::report);
    // What was said of the last step no longer holds.
    connect(&workspace.history(), &History::aboutToToggle, this,
            [this] { Q_EMIT m_workspace.noticed(NoticeKind::Note, {}); });
}

void EditWarnings::takeState()
{
    const OpenDocument* current = m_workspace.current();
    if (!current || current->isInGesture())
        return;
    m_before = std::move(m_now);
    m_now = {.bones = current->bones()};
    for (const check::Problem& problem : m_scene.problems()) {
        if (problem.severity() == check::Severity::Error)
            m_now.errors.insert(keyOf(problem));
    }
}

QStringList EditWarnings::usersOf(NameHash hash) const
{
    const OpenDocument* edited = m_workspace.current();
    // An add-on's copy of a bone can go without harm, as long as an earlier file still brings it.
    const auto& cast = m_scene.cast();
    if (std::any_of(cast.begin(), std::ranges::find(cast, edited),
                    [&](const OpenDocument* earlier) { return earlier->bones()->find(hash); }))
        return {};
    QStringList users;
    for (const auto& other : m_workspace.documents()) {
        const bool isAlongside = m_scene.isMember(other.get()) && m_scene.isMember(edited);
        if (other.get() == edited || !(isAlongside || character::isCompanion(other->document())))
            continue;
        if (other->bones()->find(hash) ||
            !edit::findHashMentions(other->document(), {hash}).references.empty())
            users.append(other->name());
    }
    return users + m_models.filesWeighting(hash);
}

void EditWarnings::report(const QStringList& notes)
{
    QStringList warnings;
    for (const check::Problem& problem : m_scene.problems()) {
        if (problem.severity() == check::Severity::Error && !m_before.errors.contains(keyOf(problem)))
            warnings.append(problem.message);
    }
    const bool mayHaveLostBones = m_before.bones && m_before.bones->outline() != m_now.bones->outline();
    for (int i = 0; mayHaveLostBones && i < m_before.bones->size(); ++i) {
        const anvil::Bone& bone = (*m_before.bones)[i];
        const anvil::Bone* now = m_now.bones->counterpartOf(bone);
        if ((now && now->hash == bone.hash) || m_now.bones->find(bone.hash))
            continue;
        if (const QStringList users = usersOf(bone.hash); !users.isEmpty())
            warnings.append(tr("%1 is gone, but is still used by %2.").arg(bone.name, users.join(u", ")));
    }
    Q_EMIT m_workspace.noticed(warnings.isEmpty() ? NoticeKind::Note : NoticeKind::Warning, warnings + notes);
}

} // namespace rigsmith::editor
