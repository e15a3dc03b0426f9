#pragma once

#include "editor/documents/OpenFile.h"
#include "model/scene/SceneFile.h"

namespace rigsmith::editor {

/// A scene in the editor. It names its skeletons and graphs by their keys, whether they are open or not.
/// Undo keeps whole copies of the contents, so a new member of scene::SceneFile needs no code here.
class OpenScene : public OpenFile {
    Q_OBJECT

public:
    using Operation = std::function<void(scene::SceneFile&)>;

    explicit OpenScene(scene::SceneFile contents, const QString& key = {});

    const scene::SceneFile& contents() const { return m_states[m_current]; }
    /// Applies `operation` as one undo step, if it changes anything.
    void edit(const QString& label, const Operation& operation);
    /// For what is saved but never undone, such as the preview's settings: it changes the past states too.
    /// That alone does not make a scene modified until it has a file.
    void amend(const Operation& operation);
    /// Whether it names that file, or undo or redo could make it.
    bool everNames(const QString& key) const;
    /// The skeleton being edited. It is saved, but is no reason to save.
    void setActive(const QString& key);

    QString name() const override;
    QString filter() const override { return tr("Rigsmith scenes (*.rigscene)"); }
    QByteArray bytesFor(const QString& path) const override { return scene::toBytes(contents(), path); }
    bool isModified() const override { return contents() != m_saved; }
    void setModified(bool modified) override;

private:
    std::vector<scene::SceneFile> m_states;
    size_t m_current = 0;
    scene::SceneFile m_saved;
};

} // namespace rigsmith::editor
