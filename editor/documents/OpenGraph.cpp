#include "editor/documents/OpenGraph.h"

#include "model/graph/Compile.h"

namespace rigsmith::editor {

OpenGraph::OpenGraph(xml::Document document, const QString& key)
    : OpenFile(key, key == builtInGraphPath ? tr("Locomotion") : tr("New graph")),
      m_document(std::move(document)),
      m_compiled(graph::compile(m_document))
{
}

graph::Edited OpenGraph::edit(const QString& label, const Operation& operation)
{
    const graph::Edited result = operation(m_document);
    if (!result)
        m_document.rollBack();
    if (xml::Patch patch = m_document.takePatch(); !patch.empty()) {
        record(label, [this, patch = std::move(patch)]() mutable {
            m_document.toggle(patch);
            publish();
        });
        publish();
    }
    return result;
}

void OpenGraph::publish()
{
    m_document.takeTouched(); // No cache reads the list, so it would only grow.
    m_compiled = graph::compile(m_document);
    Q_EMIT changed();
}

} // namespace rigsmith::editor
