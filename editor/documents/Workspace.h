#pragma once

#include "editor/documents/OpenDocument.h"
#include "editor/widgets/NoticeBar.h"
#include "model/edit/Transforms.h"

#include <QUndoGroup>

namespace rigsmith::editor {

/// The open documents, and which of them is being edited. Panels listen here and so never rebind.
class Workspace : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
    ~Workspace() override;

    const std::vector<std::unique_ptr<OpenDocument>>& documents() const { return m_documents; }
    /// Null while nothing is open.
    OpenDocument* current() const { return m_current; }
    OpenDocument* findByPath(const QString& path) const;
    OpenDocument* find(const anvil::Document& document) const;
    QUndoGroup& undoGroup() { return m_undoGroup; }

    /// The new document becomes the current one.
    OpenDocument& add(std::unique_ptr<OpenDocument> document);
    void remove(OpenDocument& document);
    void setCurrent(OpenDocument* document);

    /// Adds a list's names to all documents, and returns how many it holds.
    Result<int> loadNames(const QString& path);
    const std::shared_ptr<const anvil::NameList>& names() const { return m_names; }

    edit::Children children() const { return m_children; }
    /// As children(), for the frames of a drag.
    edit::Children childrenInDraft() const
    {
        return m_children == edit::Children::Follow ? edit::Children::FollowInDraft : m_children;
    }
    void setChildren(edit::Children children) { m_children = children; }

    /// In place of Euler angles.
    bool showsQuaternions() const { return m_showsQuaternions; }
    void setShowsQuaternions(bool on) { m_showsQuaternions = on; }

Q_SIGNALS:
    void added(rigsmith::editor::OpenDocument* document);
    /// It is no longer listed, but may still be the current one.
    void removing(rigsmith::editor::OpenDocument* document);
    /// It is no longer listed, and is about to be deleted.
    void removed(rigsmith::editor::OpenDocument* document);
    /// `successor` is another version of the same file, and takes its place in the scene.
    void superseded(rigsmith::editor::OpenDocument* document, rigsmith::editor::OpenDocument* successor);
    void currentChanged();
    /// Any document's contents, or which one is current.
    void contentChanged();
    /// The selection in the current document, or which one that is.
    void selectionChanged();
    void titlesChanged();
    /// An operation has been applied, and contentChanged sent.
    void edited(const QStringList& notes);
    /// Something to tell the user. No lines withdraw the last notice.
    void noticed(rigsmith::editor::NoticeKind kind, const QStringList& lines);

private:
    QUndoGroup m_undoGroup;
    std::vector<std::unique_ptr<OpenDocument>> m_documents;
    OpenDocument* m_current = nullptr;
    std::shared_ptr<const anvil::NameList> m_names = anvil::NameList::builtIn();
    edit::Children m_children = edit::Children::Follow;
    bool m_showsQuaternions = false;
};

} // namespace rigsmith::editor
