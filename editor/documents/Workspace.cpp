#include "editor/documents/Workspace.h"

#include "model/core/Files.h"

#include <QFileInfo>

namespace rigsmith::editor {

Workspace::~Workspace()
{
    // An undo stack signals as it is destroyed.
    m_undoGroup.blockSignals(true);
    for (const auto& document : m_documents)
        document->undoStack().blockSignals(true);
}

OpenDocument* Workspace::findByPath(const QString& path) const
{
    const auto found = std::ranges::find_if(m_documents, [wanted = QFileInfo(path)](const auto& document) {
        return !document->path().isEmpty() && wanted.exists() && QFileInfo(document->path()) == wanted;
    });
    return found == m_documents.end() ? nullptr : found->get();
}

OpenDocument* Workspace::find(const anvil::Document& document) const
{
    const auto found =
        std::ranges::find(m_documents, &document, [](const auto& open) { return &open->document(); });
    return found == m_documents.end() ? nullptr : found->get();
}

OpenDocument& Workspace::add(std::unique_ptr<OpenDocument> document)
{
    OpenDocument* opened = m_documents.emplace_back(std::move(document)).get();
    if (&opened->document().names() != m_names.get())
        opened->setNames(m_names);
    m_undoGroup.addStack(&opened->undoStack());
    connect(opened, &OpenDocument::changed, this, &Workspace::contentChanged);
    connect(opened, &OpenDocument::selectionChanged, this, &Workspace::selectionChanged);
    connect(opened, &OpenDocument::titleChanged, this, &Workspace::titlesChanged);
    connect(opened, &OpenDocument::edited, this, &Workspace::edited);
    connect(opened, &OpenDocument::refused, this,
            [this](const QString& reason) { Q_EMIT noticed(NoticeKind::Refusal, {reason}); });
    Q_EMIT added(opened);
    setCurrent(opened);
    return *opened;
}

void Workspace::remove(OpenDocument& document)
{
    auto place = std::ranges::find(m_documents, &document, &std::unique_ptr<OpenDocument>::get);
    const std::unique_ptr<OpenDocument> leaving = std::move(*place);
    place = m_documents.erase(place);
    leaving->disconnect(this);
    Q_EMIT removing(&document);
    if (m_current == &document)
        setCurrent(m_documents.empty() ? nullptr : (place == m_documents.end() ? place - 1 : place)->get());
    else
        Q_EMIT contentChanged();
    Q_EMIT removed(&document);
    Q_EMIT titlesChanged();
    m_undoGroup.removeStack(&document.undoStack());
    document.undoStack().blockSignals(true);
}

void Workspace::setCurrent(OpenDocument* document)
{
    if (m_current == document)
        return;
    if (m_current)
        m_current->finishGesture();
    m_current = document;
    Q_EMIT noticed(NoticeKind::Note, {});
    Q_EMIT currentChanged();
    m_undoGroup.setActiveStack(document ? &document->undoStack() : nullptr);
    Q_EMIT contentChanged();
    Q_EMIT selectionChanged();
    Q_EMIT titlesChanged();
}

Result<int> Workspace::loadNames(const QString& path)
{
    auto names = std::make_shared<anvil::NameList>(*m_names);
    return readFile(path)
        .and_then([&](const QByteArray& bytes) { return names->add(bytes); })
        .map([&](int count) {
            m_names = names;
            for (const auto& document : m_documents)
                document->setNames(m_names);
            return count;
        });
}

} // namespace rigsmith::editor
