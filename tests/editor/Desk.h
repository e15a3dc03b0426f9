#pragma once

#include "tests/editor/Driver.h"

#include <QDir>

namespace rigsmith::test {

/// A GLB of the small rig with so many triangles on B, and a clip.
QByteArray modelWith(int triangles);

/// A window, and a folder with base.xml, addon.xml, graph.xml and flag.glb. Nothing is open yet.
class Desk : public Driver {
public:
    explicit Desk(const QString& sharedFolder = {});

    QString file(const QString& name) const { return folder.filePath(name); }
    void put(const QString& name, const QByteArray& bytes) const;
    void openAny(const QString& name);
    void add(editor::SceneModels::Role role);
    editor::Workspace& workspace() { return parts().workspace; }
    QUndoStack& history() { return workspace().history().stack(); }

    void assemble();
    void renameState(const QString& name);
    /// Five steps: the base, the mesh, the graph, its state's name, and a bone.
    void editAllThree();

    size_t vertexCount();
    /// What is on show: the skeletons, the mesh's vertices, the graph's state, and the edited skeleton's
    /// bones.
    QString summary();
    QStringList modified();

    QDir folder;
};

} // namespace rigsmith::test
