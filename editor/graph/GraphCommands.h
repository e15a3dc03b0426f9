#pragma once

#include "editor/graph/SceneGraphs.h"

namespace rigsmith::editor {

class FileCommands;

/// Chooses which graph each layer of the scene has. The one that gives way is closed, with the usual
/// question.
class GraphCommands : public QObject {
    Q_OBJECT

public:
    GraphCommands(Workspace& workspace, SceneGraphs& graphs, FileCommands& files);

    /// Takes builtInGraphPath too. The error names the file, and leaves the layer as it was.
    Result<> open(const QString& path, graph::Layer layer = graph::Layer::FullBody);
    /// Adds a graph that has no file yet.
    void add(xml::Document document, graph::Layer layer);

    /// These are for the shown layer.
    void chooseAndOpen();
    void save();
    void saveAs();
    void close();

private:
    /// Null leaves the layer without a graph. False where the user cancels.
    bool put(const OpenGraph* graph, graph::Layer layer);

    Workspace& m_workspace;
    SceneGraphs& m_graphs;
    FileCommands& m_files;
};

} // namespace rigsmith::editor
