#include "editor/properties/FieldEditor.h"

#include "editor/properties/BonePicker.h"
#include "editor/properties/CompanionPicker.h"
#include "editor/properties/NumberEditors.h"
#include "editor/properties/PlainEditors.h"
#include "editor/widgets/FieldText.h"
#include "editor/widgets/NumberBox.h"
#include "model/anvil/Record.h"
#include "model/edit/SetField.h"

#include <numeric>

namespace rigsmith::editor {

using namespace anvil;

FieldEditor::Kind FieldEditor::kindFor(const Field& field, const Workspace& workspace)
{
    const FieldType type = field.type();
    const FieldInfo* info = field.info();
    const Value value = type == FieldType::Bytes ? Value() : field.value();
    if (std::holds_alternative<Unreadable>(value))
        return Kind::Text;
    if (type == FieldType::Bool)
        return Kind::Flag;
    if (type == FieldType::Enum || (isInteger(type) && info && info->enumInfo))
        return Kind::Choice;
    if (type == FieldType::Link && (!info || info->role != Role::Data))
        return Kind::Bone;
    if (CompanionPicker::suits(field))
        return Kind::Companion;
    if (isReal(type))
        return Kind::Number;
    if (type == FieldType::Quaternion)
        return workspace.showsQuaternions() || !isRotation(toQuat(value)) ? Kind::Tuple : Kind::Euler;
    // The fourth number of a position or direction is padding, and shows only if the file uses it.
    if (type == FieldType::Vector4 && info && std::get<Numbers>(value).back() == 0)
        return Kind::Vector3;
    return componentCount(type) > 0 ? Kind::Tuple : Kind::Text;
}

FieldEditor* FieldEditor::create(Kind kind, const Field& example, Workspace& workspace)
{
    switch (kind) {
    case Kind::Flag: return new FlagEditor(workspace);
    case Kind::Choice: return new ChoiceEditor(workspace);
    case Kind::Bone: return new BonePicker(workspace);
    case Kind::Companion: return new CompanionPicker(workspace);
    case Kind::Number: return new NumberEditor(workspace);
    case Kind::Vector3: return new TupleEditor(workspace, 3);
    case Kind::Tuple: return new TupleEditor(workspace, int(componentCount(example.type())));
    case Kind::Euler: return new EulerEditor(workspace);
    case Kind::Text: break;
    }
    return new TextEditor(workspace);
}

void FieldEditor::bind(Fields fields)
{
    if (fields != m_fields) {
        // What was half typed for other fields must not be applied to these.
        for (QLineEdit* input : findChildren<QLineEdit*>())
            input->setModified(false);
    }
    m_fields = std::move(fields);
    display();
}

bool FieldEditor::canReset() const
{
    const Field& field = m_fields.front();
    return field.info() && !field.isItem() && field.role() == Role::Data && field.type() != FieldType::Hash &&
           field.type() != FieldType::Bytes &&
           (field.info()->type == field.type() || isInteger(field.type()));
}

void FieldEditor::reset()
{
    applyValue(makeRecord(*m_fields.front().info()).value);
}

QString FieldEditor::stepName() const
{
    return tr("Set %1").arg(labelOf(m_fields.front()));
}

edit::Operation FieldEditor::operationFor(const Change& change, edit::Children children) const
{
    std::vector<size_t> positions(m_fields.size());
    std::iota(positions.begin(), positions.end(), 0);
    return edit::forEach(positions, [change, fields = m_fields, children](Document& document, size_t i) {
        return edit::setField(document, fields[i], change(fields[i], i), children);
    });
}

void FieldEditor::apply(const Change& change)
{
    m_workspace.current()->edit(stepName(), operationFor(change, m_workspace.children()));
}

void FieldEditor::applyValue(const Value& value)
{
    apply([&](const Field&, size_t) { return value; });
}

void FieldEditor::applyText(const QString& text)
{
    m_workspace.current()->edit(stepName(),
                                edit::forEach(m_fields, [&](Document& document, const Field& field) {
                                    return edit::setFieldFromText(document, field, text);
                                }));
}

void FieldEditor::connectBox(NumberBox* box, const std::function<Change(double)>& changeTo)
{
    connect(box, &NumberBox::entered, this, [this, changeTo](double number) { apply(changeTo(number)); });
    connect(box, &NumberBox::scrubbed, this, [this, changeTo](double number) {
        const Change change = changeTo(number);
        m_workspace.current()->tryOut(stepName(), operationFor(change, m_workspace.children()),
                                      operationFor(change, m_workspace.childrenInDraft()));
    });
    connect(box, &NumberBox::scrubFinished, this, [this] { m_workspace.current()->finishGesture(); });
    connect(box, &NumberBox::scrubCancelled, this, [this] { m_workspace.current()->cancelGesture(); });
    connect(box, &NumberBox::rejected, this, [this](const QString& text) {
        Q_EMIT m_workspace.noticed(NoticeKind::Refusal, {tr("\"%1\" is not a finite number.").arg(text)});
    });
}

} // namespace rigsmith::editor
