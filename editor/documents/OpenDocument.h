#pragma once

#include "editor/documents/OpenFile.h"
#include "model/check/Inspector.h"

namespace rigsmith::editor {

/// A skeleton or a companion file in the editor, with its selection. Every change to it goes through here.
class OpenDocument : public OpenFile {
    Q_OBJECT

public:
    /// `key` is empty for a new document, and `name` is then what it is called.
    OpenDocument(anvil::Document document, const QString& key, QString name = {},
                 const Progress& progress = {});

    const anvil::Document& document() const { return m_document; }
    std::shared_ptr<const anvil::BoneTable> bones() const { return m_document.bones(); }
    const check::Problems& problems();
    void setNames(std::shared_ptr<const anvil::NameList> names);

    QString filter() const override { return tr("Toolkit XML (*.xml *.XML);;All files (*)"); }
    QByteArray bytesFor(const QString&) const override { return m_document.toBytes(); }
    Result<> save(const QString& path) override;

    /// In the order of selecting: the last is the active bone.
    const std::vector<BoneId>& selection() const { return m_selection; }
    BoneId activeBone() const { return m_selection.empty() ? BoneId::None : m_selection.back(); }
    void select(std::vector<BoneId> bones);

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
    void selectionChanged();
    void edited(const QStringList& notes);
    void refused(const QString& reason);

private:
    struct Gesture {
        QString label;
        Result<edit::Outcome> outcome;
        edit::Operation replacement; ///< For a draft.
    };

    void keep(const QString& label, xml::Patch patch, std::vector<BoneId> selection);
    void publish(std::vector<BoneId> selection);

    anvil::Document m_document;
    std::vector<BoneId> m_selection;
    std::optional<Gesture> m_gesture;
    std::unordered_map<xml::NodeId, QString> m_caveats;
    std::function<bool(const QStringList&)> m_confirm;
    check::Inspector m_inspector;
    std::optional<check::Problems> m_problems;
};

} // namespace rigsmith::editor
