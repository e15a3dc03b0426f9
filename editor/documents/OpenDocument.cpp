#include "editor/documents/OpenDocument.h"

#include "model/core/Files.h"
#include "model/core/RecoveryFile.h"

#include <QFileInfo>

namespace rigsmith::editor {

/// The one undo command: it toggles a patch, and restores the selection that went with each state.
class OpenDocument::Step final : public QUndoCommand {
public:
    Step(OpenDocument& owner, const QString& label, xml::Patch patch, std::vector<BoneId> selectionAfter)
        : QUndoCommand(QString(label).replace(u'\n', u' ')),
          m_owner(owner),
          m_patch(std::move(patch)),
          m_before(owner.selection()),
          m_after(std::move(selectionAfter))
    {
    }

    void undo() override { reach(false); }
    void redo() override { reach(true); }

private:
    void reach(bool applied)
    {
        m_owner.cancelGesture();
        if (std::exchange(m_isApplied, applied) != applied)
            m_owner.m_document.xml().toggle(m_patch);
        m_owner.publish(applied ? m_after : m_before);
    }

    OpenDocument& m_owner;
    xml::Patch m_patch;
    std::vector<BoneId> m_before;
    std::vector<BoneId> m_after;
    bool m_isApplied = true;
};

OpenDocument::OpenDocument(anvil::Document document, QString path, QString name, const Progress& progress)
    : m_document(std::move(document)), m_path(std::move(path)), m_name(std::move(name))
{
    if (!m_path.isEmpty())
        m_diskDigest = digestOf(m_document.toBytes());
    if (m_inspector.checkBoneFields(m_document, progress))
        problems(); // Changes to the hierarchy count from here.
    connect(&m_undo, &QUndoStack::cleanChanged, this, &OpenDocument::titleChanged);
}

const check::Problems& OpenDocument::problems()
{
    if (!m_problems)
        m_problems = m_gesture && m_gesture->replacement ? m_inspector.inspectDraft(m_document)
                                                         : m_inspector.inspect(m_document);
    return *m_problems;
}

void OpenDocument::setNames(std::shared_ptr<const anvil::NameList> names)
{
    m_document.setNames(std::move(names));
    publish(m_selection);
}

QString OpenDocument::name() const
{
    return m_path.isEmpty() ? m_name : QFileInfo(m_path).fileName();
}

bool OpenDocument::hasChangedOnDisk() const
{
    const auto bytes = readFile(m_path);
    return bytes && digestOf(*bytes) != m_diskDigest;
}

Result<> OpenDocument::save(const QString& path)
{
    finishGesture();
    const QByteArray bytes = m_document.toBytes();
    return saveFile(path, bytes).map([&] {
        m_path = path;
        m_diskDigest = digestOf(bytes);
        m_undo.setClean();
        Q_EMIT titleChanged();
    });
}

void OpenDocument::detach(const QString& name)
{
    m_path.clear();
    m_name = name;
    m_undo.resetClean();
    Q_EMIT titleChanged();
}

void OpenDocument::markRestored(const QByteArray& diskDigest)
{
    m_diskDigest = diskDigest;
    m_undo.resetClean();
}

void OpenDocument::select(std::vector<BoneId> bones)
{
    std::erase_if(bones, [table = m_document.bones()](BoneId bone) { return !table->find(bone); });
    if (std::exchange(m_selection, bones) != bones)
        Q_EMIT selectionChanged();
}

void OpenDocument::publish(std::vector<BoneId> selection)
{
    m_problems.reset();
    std::erase_if(selection, [table = m_document.bones()](BoneId bone) { return !table->find(bone); });
    const bool selectionDiffers = std::exchange(m_selection, selection) != selection;
    Q_EMIT changed();
    if (selectionDiffers)
        Q_EMIT selectionChanged();
}

bool OpenDocument::edit(const QString& label, const edit::Operation& operation)
{
    finishGesture();
    Result<edit::Outcome> outcome = operation(m_document);
    if (outcome && !outcome->cautions.isEmpty() && m_confirm) {
        // The window goes on painting behind the question, so it must find the document as it was.
        m_document.xml().rollBack();
        if (!m_confirm(outcome->cautions)) {
            publish(m_selection);
            return false;
        }
        outcome = operation(m_document);
    }
    m_gesture = Gesture{label, std::move(outcome)};
    const bool succeeded = m_gesture->outcome.has_value();
    finishGesture();
    return succeeded;
}

void OpenDocument::tryOut(const QString& label, const edit::Operation& operation,
                          const edit::Operation& draft)
{
    if (!draft)
        m_document.xml().rollBack();
    m_gesture = draft ? Gesture{label, draft(m_document), operation} : Gesture{label, operation(m_document)};
    if (!m_gesture->outcome)
        m_document.xml().rollBack();
    publish(m_selection);
}

void OpenDocument::finishGesture()
{
    if (!m_gesture)
        return;
    auto [label, outcome, replacement] = *std::exchange(m_gesture, std::nullopt);
    if (outcome && replacement) {
        m_document.xml().rollBack();
        outcome = replacement(m_document);
    }
    if (outcome)
        m_caveats.insert(outcome->caveats.begin(), outcome->caveats.end());
    else
        m_document.xml().rollBack();
    if (xml::Patch patch = m_document.xml().takePatch(); !patch.empty())
        m_undo.push(new Step(*this, label, std::move(patch),
                             outcome->created.empty() ? m_selection : outcome->created));
    else
        publish(m_selection); // Editors go back to showing the file.
    if (outcome)
        Q_EMIT edited(outcome->cautions + outcome->notes);
    else
        Q_EMIT refused(outcome.error().message);
}

void OpenDocument::cancelGesture()
{
    if (!std::exchange(m_gesture, std::nullopt))
        return;
    m_document.xml().rollBack();
    publish(m_selection);
}

QString OpenDocument::caveatFor(const anvil::Field& object) const
{
    const auto found = m_caveats.find(object.node());
    return found == m_caveats.end() || object.slot() ? QString() : found->second;
}

} // namespace rigsmith::editor
