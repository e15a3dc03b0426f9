#pragma once

#include "editor/graph/OpenGraphs.h"

#include <QCoreApplication>

namespace rigsmith::editor {

/// Opening, saving and closing graphs, with the questions that go with them.
class GraphFiles {
    Q_DECLARE_TR_FUNCTIONS(rigsmith::editor::GraphFiles)

public:
    GraphFiles(OpenGraphs& graphs, QWidget* window) : m_graphs(graphs), m_window(window) {}

    /// These four are for the shown layer.
    void chooseAndOpen();
    void open(const QString& path);
    void create();
    void close();

    /// Each is false where it was cancelled or failed.
    bool save(graph::Layer layer);
    bool saveAs(graph::Layer layer);
    bool confirmDropping(graph::Layer layer);

private:
    void finishTyping();
    bool write(graph::Layer layer, const QString& path);

    OpenGraphs& m_graphs;
    QWidget* m_window;
};

} // namespace rigsmith::editor
