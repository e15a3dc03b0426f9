#pragma once

#include "editor/documents/OpenFile.h"
#include "model/graph/Editing.h"
#include "model/graph/Graph.h"

namespace rigsmith::editor {

/// The key of the built-in locomotion graph. It is taken wherever a graph's path is.
inline const QString builtInGraphPath = QStringLiteral("built-in:locomotion");

/// An animation graph in the editor. Every change to it goes through here.
class OpenGraph : public OpenFile {
    Q_OBJECT

public:
    using Operation = std::function<graph::Edited(xml::Document&)>;

    explicit OpenGraph(xml::Document document, const QString& key = {});

    const xml::Document& document() const { return m_document; }
    const std::shared_ptr<const graph::Graph>& compiled() const { return m_compiled; }
    /// Applies `operation` as one undo step, or not at all.
    graph::Edited edit(const QString& label, const Operation& operation);

    QString filter() const override { return tr("Animation graphs (*.xml);;All files (*)"); }
    QByteArray bytesFor(const QString&) const override { return m_document.toBytes(); }

private:
    void publish();

    xml::Document m_document;
    std::shared_ptr<const graph::Graph> m_compiled;
};

} // namespace rigsmith::editor
