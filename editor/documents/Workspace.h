#pragma once

#include "editor/documents/ModelFiles.h"
#include "editor/documents/OpenDocument.h"
#include "editor/documents/OpenGraph.h"
#include "editor/documents/OpenScene.h"
#include "editor/widgets/NoticeBar.h"
#include "model/edit/Transforms.h"

namespace rigsmith::editor {

/// All open files, and which of them are being worked on. Panels listen here and so never rebind.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();
    ~Workspace() override;

    /// Skeletons and companion files, which are the ones that have tabs.
    const std::vector<std::unique_ptr<OpenDocument>>& documents() const { return m_documents; }
    /// The documents, then the graphs, then the scenes: each comes after the files that it names.
    std::vector<OpenFile*> files() const;
    /// By path or key. Null if it is not open, or is of another kind.
    template <class Kind = OpenFile>
    Kind* find(const QString& key) const
    {
        return qobject_cast<Kind*>(findFile(key));
    }
    OpenDocument* find(const anvil::Document& document) const;
    History& history() { return m_history; }
    ModelFiles& models() { return m_models; }

    /// Null while nothing is open.
    OpenDocument* current() const { return m_current; }
    void setCurrent(OpenDocument* document);
    /// The skeleton being edited or, while a companion file is, the last one. Null if there is none.
    OpenDocument* subject() const { return m_subject; }
    /// The scene on show, which holds the subject and is null with it. A skeleton that is in none gets its
    /// own.
    OpenScene* scene() const { return m_subject ? m_scenes.back().get() : nullptr; }
    /// Of the scenes that name a file, the one that was last on show.
    OpenScene* sceneOf(const OpenFile& file) const;
    /// Those of a scene's skeletons that are open, the base first.
    std::vector<OpenDocument*> skeletonsOf(const OpenScene& scene) const;
    /// Brings up a document's tab, a scene, or the scene that a graph is in.
    void show(OpenFile& file);

    /// A document becomes the current one.
    template <class Kind>
    Kind& add(std::unique_ptr<Kind> file)
    {
        return static_cast<Kind&>(addFile(std::move(file)));
    }
    /// Puts another version of a file in its place. A document's unsaved edits stay, in a tab of their own.
    OpenFile& replace(OpenFile& file, std::unique_ptr<OpenFile> successor);
    /// The file and, for a document, the scenes that have no other skeleton open and the graphs that only
    /// those use.
    std::vector<OpenFile*> leavingWith(OpenFile& file) const;
    /// Closes all of those without asking.
    void remove(OpenFile& file);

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
    /// It is no longer listed, and is about to be deleted.
    void removed(rigsmith::editor::OpenDocument* document);
    void currentChanged();
    /// Which scene is on show, its contents, or which of its files are open. It is followed by
    /// contentChanged.
    void sceneChanged();
    /// A scene's contents, by an edit or its undo.
    void sceneEdited();
    /// Any document's contents, which one is current, or the scene.
    void contentChanged();
    /// The selection in the current document, or which one that is.
    void selectionChanged();
    /// Which files are open, or the name or modified state of one.
    void titlesChanged();
    /// A file of any kind has another state to keep.
    void fileChanged(rigsmith::editor::OpenFile* file);
    /// An operation has been applied, and contentChanged sent.
    void edited(const QStringList& notes);
    /// Something to tell the user. No lines withdraw the last notice.
    void noticed(rigsmith::editor::NoticeKind kind, const QStringList& lines);
    /// The same, with a button for the command that deals with it.
    void offered(rigsmith::editor::NoticeKind kind, const QStringList& lines, QAction* remedy);

private:
    OpenFile* findFile(const QString& key) const;
    OpenFile& addFile(std::unique_ptr<OpenFile> file);
    void adopt(OpenFile& file);
    void adoptDocument(OpenDocument& document);
    void drop(OpenFile& file);
    void putOnShow(const OpenScene& scene);
    /// Finds or makes the subject's scene, and tells the listeners.
    void publishScene();

    History m_history;
    ModelFiles m_models;
    std::vector<std::unique_ptr<OpenDocument>> m_documents;
    std::vector<std::unique_ptr<OpenGraph>> m_graphs;
    std::vector<std::unique_ptr<OpenScene>> m_scenes; ///< In the order that they were last on show.
    OpenDocument* m_current = nullptr;
    OpenDocument* m_subject = nullptr;
    std::shared_ptr<const anvil::NameList> m_names = anvil::NameList::builtIn();
    edit::Children m_children = edit::Children::Follow;
    bool m_showsQuaternions = false;
};

} // namespace rigsmith::editor
