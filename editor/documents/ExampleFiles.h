#pragma once

#include "editor/documents/Workspace.h"
#include "model/examples/Examples.h"

namespace rigsmith::editor {

/// Where an example's files lie.
struct ExamplePaths {
    QString skeleton;
    QStringList models;
};

/// Scenes and jobs name their files by path, so these are kept in the data folder. Only missing ones are
/// written, since the user may have worked on the others.
Result<ExamplePaths> placeFilesOf(const examples::Example& example);

/// Opens the skeleton as a new document, and puts its meshes on it. It stays open if they fail.
Result<> openWithMeshes(Workspace& workspace, const examples::Example& example, QWidget* window);

} // namespace rigsmith::editor
