#include "editor/documents/OpenScene.h"

namespace rigsmith::editor {

OpenScene::OpenScene(scene::SceneFile contents, const QString& key)
    : OpenFile(key, {}), m_states{contents}, m_saved(std::move(contents))
{
}

void OpenScene::edit(const QString& label, const Operation& operation)
{
    scene::SceneFile edited = contents();
    operation(edited);
    if (edited == contents())
        return;
    const size_t before = m_current;
    m_states.push_back(std::move(edited));
    m_current = m_states.size() - 1;
    record(label, [this, other = before]() mutable {
        std::swap(m_current, other);
        Q_EMIT changed();
    });
    Q_EMIT changed();
}

void OpenScene::amend(const Operation& operation)
{
    std::ranges::for_each(m_states, operation);
    if (path().isEmpty())
        operation(m_saved);
    Q_EMIT titleChanged();
}

bool OpenScene::everNames(const QString& key) const
{
    return std::ranges::any_of(m_states, [&](const scene::SceneFile& state) { return state.names(key); });
}

void OpenScene::setActive(const QString& key)
{
    for (scene::SceneFile& state : m_states)
        state.active = key;
    m_saved.active = key;
}

QString OpenScene::name() const
{
    if (!path().isEmpty())
        return OpenFile::name();
    const QString& skeleton = contents().addOns.isEmpty() ? contents().base : contents().addOns.front();
    const QString stem = scene::isPath(skeleton) ? QFileInfo(skeleton).baseName() : tr("Untitled");
    return stem + u'.' + QLatin1String(scene::SceneFile::suffix);
}

void OpenScene::setModified(bool modified)
{
    m_saved = modified ? scene::SceneFile() : contents();
    Q_EMIT titleChanged();
}

} // namespace rigsmith::editor
