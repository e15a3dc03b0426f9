#pragma once

#include "model/check/Inspector.h"

#include <QUndoStack>

namespace rigsmith::editor {

/// A document in the editor: its file, selection and undo history. Every change goes through here.
class OpenDocument : public QObject {
    Q_OBJECT

public:
    /// `path` is empty for a document that has no file yet, and `name` is then what it is called.
    OpenDocument(anvil::Document document, QString path, QString name = {}, const Progress& progress = {});

    const anvil::Document& document() const { return m_document; }
    std::shared_ptr<const anvil::BoneTable> bones() const { return m_document.bones(); }
    const check::Problems& problems();
    void setNames(std::shared_ptr<const anvil::NameList> names);

    const QString& path() const { return m_path; }
    QString name() const;
    bool isModified() const { return !m_undo.isClean(); }
    /// Whether something else has written the file since it was loaded or saved.
    bool hasChangedOnDisk() const;
    Result<> save(const QString& path);
    /// Leaves its file behind, and is from now on called `name`.
    void detach(const QString& name);
    /// Of its file, as it was loaded or last saved.
    const QByteArray& diskDigest() const { return m_diskDigest; }
    /// It came from a recovery copy, and so differs from its file.
    void markRestored(const QByteArray& diskDigest);

    /// In the order of selecting: the last is the active bone.
    const std::vector<BoneId>& selection() const { return m_selection; }
    BoneId activeBone() const { return m_selection.empty() ? BoneId::None : m_selection.back(); }
    void select(std::vector<BoneId> bones);

    QUndoStack& undoStack() { return m_undo; }

    /// Applies `operation` as one undo step and selects the bones that it created. False if it was refused.
    bool edit(const QString& label, const edit::Operation& operation);

    /// Asked before an edit that has cautions is kept. Without one, and in a gesture, they become notes.
    void setConfirmation(std::function<bool(const QStringList&)> confirm) { m_confirm = std::move(confirm); }

    /// A gesture shows one trial after another, each applied to the state before the first, and ends as one
    /// undo step. A quicker `draft` is applied over the last one instead, and `operation` is kept for the
    /// end.
    void tryOut(const QString& label, const edit::Operation& operation, const edit::Operation& draft = {});
    void finishGesture();
    void cancelGesture();
    bool isInGesture() const { return m_gesture.has_value(); }

    /// What the operation that made an object said of its spelling; empty if nothing.
    QString caveatFor(const anvil::Field& object) const;

Q_SIGNALS:
    void changed();
    void selectionChanged();
    /// Its name, path or modified state.
    void titleChanged();
    void edited(const QStringList& notes);
    void refused(const QString& reason);

private:
    class Step;

    struct Gesture {
        QString label;
        Result<edit::Outcome> outcome;
        edit::Operation replacement; ///< For a draft.
    };

    void publish(std::vector<BoneId> selection);

    anvil::Document m_document;
    QString m_path;
    QString m_name;
    QByteArray m_diskDigest;
    std::vector<BoneId> m_selection;
    std::optional<Gesture> m_gesture;
    std::unordered_map<xml::NodeId, QString> m_caveats;
    std::function<bool(const QStringList&)> m_confirm;
    check::Inspector m_inspector;
    std::optional<check::Problems> m_problems;
    QUndoStack m_undo{this};
};

} // namespace rigsmith::editor
