#pragma once

#include "editor/documents/Workspace.h"
#include "model/graph/Machine.h"
#include "model/scene/FileKind.h"

// From bytes to the Workspace. Errors name their file, or are cancelled().
namespace rigsmith::editor {

/// A skeleton, companion, graph or scene from the bytes that it is saved as. The error does not name it.
Result<std::unique_ptr<OpenFile>> parseFile(scene::FileKind kind, const QByteArray& bytes, const QString& key,
                                            const QString& name = {});

/// Gives the file if it is open, and otherwise reads and adds it. A large document is read on another thread,
/// behind a progress dialog.
Result<OpenDocument*> openDocument(Workspace& workspace, const QString& path, QWidget* window);
/// The same, and it refuses a companion.
Result<OpenDocument*> openSkeleton(Workspace& workspace, const QString& path, QWidget* window);
/// Takes builtInGraphPath too.
Result<OpenGraph*> openGraph(Workspace& workspace, const QString& path);
/// Opens the scene's files too, and shows it.
Result<> openScene(Workspace& workspace, const QString& path, QWidget* window, Dialogs dialogs);
/// Opens what it can of the files that a scene names, so that one moved file does not cost the rest, and
/// shows the scene. The error has a line for each of the others.
Result<> openFilesOf(Workspace& workspace, OpenScene& scene, QWidget* window, Dialogs dialogs);
/// Puts the version on disk in the place of an open file.
Result<> reload(Workspace& workspace, OpenFile& file, QWidget* window, Dialogs dialogs);

/// Where a scene names the graph of a layer.
QString scene::SceneFile::* graphKeyOf(graph::Layer layer);
/// Puts a graph in the scene on show, as one undo step. With no skeleton open, it opens an example to move.
void useGraph(Workspace& workspace, const OpenGraph& graph, graph::Layer layer);

} // namespace rigsmith::editor
