#include "editor/documents/OpenDocument.h"

namespace rigsmith::editor {

OpenDocument::OpenDocument(anvil::Document document, const QString& key, QString name,
                           const Progress& progress)
    : OpenFile(key, std::move(name)), m_document(std::move(document))
{
    if (m_inspector.checkBoneFields(m_document, progress))
        problems(); // Changes to the hierarchy count from here.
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

Result<> OpenDocument::save(const QString& path)
{
    finishGesture();
    return OpenFile::save(path);
}

void OpenDocument::select(std::vector<BoneId> bones)
{
    std::erase_if(bones, [table = m_document.bones()](BoneId bone) { return !table->find(bone); });
    if (bones == m_selection)
        return;
    m_selection = std::move(bones);
    Q_EMIT selectionChanged();
}

void OpenDocument::publish(std::vector<BoneId> selection)
{
    m_problems.reset();
    std::erase_if(selection, [table = m_document.bones()](BoneId bone) { return !table->find(bone); });
    const bool selectionDiffers = selection != m_selection;
    m_selection = std::move(selection);
    Q_EMIT changed();
    if (selectionDiffers)
        Q_EMIT selectionChanged();
}

void OpenDocument::keep(const QString& label, xml::Patch patch, std::vector<BoneId> selection)
{
    // Each state comes back with the selection that went with it.
    record(label, [this, patch = std::move(patch), shown = selection, other = m_selection]() mutable {
        m_document.xml().toggle(patch);
        std::swap(shown, other);
        publish(shown);
    });
    publish(std::move(selection));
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
    auto [label, outcome, replacement] = std::move(*m_gesture);
    m_gesture.reset();
    if (outcome && replacement) {
        m_document.xml().rollBack();
        outcome = replacement(m_document);
    }
    if (outcome)
        m_caveats.insert(outcome->caveats.begin(), outcome->caveats.end());
    else
        m_document.xml().rollBack();
    if (xml::Patch patch = m_document.xml().takePatch(); !patch.empty())
        keep(label, std::move(patch), outcome->created.empty() ? m_selection : outcome->created);
    else
        publish(m_selection); // Editors go back to showing the file.
    if (outcome)
        Q_EMIT edited(outcome->cautions + outcome->notes);
    else
        Q_EMIT refused(outcome.error().message);
}

void OpenDocument::cancelGesture()
{
    if (!m_gesture)
        return;
    m_gesture.reset();
    m_document.xml().rollBack();
    publish(m_selection);
}

QString OpenDocument::caveatFor(const anvil::Field& object) const
{
    const auto found = m_caveats.find(object.node());
    return found == m_caveats.end() || object.slot() ? QString() : found->second;
}

} // namespace rigsmith::editor
