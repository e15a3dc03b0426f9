#pragma once

#include "model/xml/Node.h"

#include <QTreeWidget>

class QLabel;

// The panel's three read-outs. Each is brought up to date by its refresh().
namespace rigsmith::editor {

class SceneGraphs;

/// Rows of two columns, which are kept while their text is, so that a running preview disturbs no click.
class GraphList : public QTreeWidget {
    Q_OBJECT

public:
    GraphList(SceneGraphs& graphs, const QString& name, const QString& hint);

Q_SIGNALS:
    void nodeWanted(rigsmith::xml::NodeId node);

protected:
    struct Row {
        QString text;
        QString detail;
        xml::NodeId node = xml::NodeId::None;
        const char* iconName = nullptr;
        QColor color;

        bool operator==(const Row&) const = default;
    };

    void setRows(std::vector<Row> rows);

    SceneGraphs& m_graphs;
    QLabel* m_hint;

private:
    std::vector<Row> m_rows;
};

/// The State Query: the states that suit the inputs as they are now, with their ranks.
class QueryList : public GraphList {
    Q_OBJECT

public:
    explicit QueryList(SceneGraphs& graphs);
    void refresh();
};

/// The graph's animation names and what each plays. A click changes that.
class AnimationList : public GraphList {
    Q_OBJECT

public:
    explicit AnimationList(SceneGraphs& graphs);
    void refresh();

private:
    void offerSources(const QModelIndex& index);
};

class GraphProblemList : public GraphList {
    Q_OBJECT

public:
    explicit GraphProblemList(SceneGraphs& graphs);
    void refresh();
};

} // namespace rigsmith::editor
