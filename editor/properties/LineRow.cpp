#include "editor/properties/LineRow.h"

#include "editor/properties/ConstraintEditors.h"
#include "editor/properties/RangeEditor.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace rigsmith::editor {
namespace {

using namespace anvil;

QString facesOf(const Field& cloth)
{
    const auto count = [&](std::string_view list, size_t corners) {
        return reflex3::findDeep(cloth, list).children().size() / corners;
    };
    return LineRow::tr("Quads: %1\nTriangles: %2").arg(count("Quads", 4)).arg(count("Triangles", 3));
}

QString membersOf(const Field& list)
{
    const Document& document = list.document();
    QStringList members;
    for (const reflex3::Constraint& constraint : document.constraints()) {
        if (constraint.list < 0 || document.constraints()[size_t(constraint.list)].field != list)
            continue;
        const auto hash = constraint.bone();
        const Bone* bone = hash ? document.bones()->find(*hash) : nullptr;
        members.append(bone ? constraint.typeName() + QStringLiteral(": ") + bone->name
                            : constraint.typeName());
    }
    return members.isEmpty() ? LineRow::tr("None yet. Another constraint's menu moves it here.")
                             : members.join(u'\n');
}

} // namespace

LineRow::LineRow(GridContext context, const Line& line)
    : m_context(context), m_line(line), m_layout(row(this, 4))
{
    if (line.kind == Line::Kind::Pose) {
        m_layout->addStretch();
        addToolButton(line.label, ObjectExtras::ViewTool::SetPose);
        m_help = tr("Drag the bone in the view to where this pose should put it.");
        return;
    }
    if (!line.label.isEmpty())
        m_layout->addWidget(m_label = wrappedLabel(line.label, Look::Muted));
    if (line.cells.empty())
        m_layout->addWidget(m_summary = wrappedLabel({}), 1);
    if (line.kind == Line::Kind::Faces) {
        addToolButton(tr("Pick"), ObjectExtras::ViewTool::PickFaces);
        m_help = tr("Faces tie neighbouring particles together. Pick their corners in the view.");
    }
    // Of a range's cells, only the flag has an editor of its own.
    m_slots.resize(line.cells.size() - (line.kind == Line::Kind::Range ? 2 : 0));
    for (Slot& slot : m_slots) {
        m_layout->addWidget(slot.holder = new QWidget);
        row(slot.holder);
    }
    if (line.kind == Line::Kind::Range) {
        m_layout->addWidget(m_range = new RangeEditor(context.workspace, line.label), 100);
        m_layout->addStretch(1);
    }
}

void LineRow::addToolButton(const QString& text, ObjectExtras::ViewTool tool)
{
    auto* button = new QPushButton(text);
    button->setObjectName(tool == ObjectExtras::ViewTool::SetPose ? "setPose" : "pickFaces");
    m_layout->addWidget(button);
    connect(button, &QPushButton::clicked, this, [this, tool] { m_context.extras.start(tool, m_object); });
}

FieldEditor* LineRow::makeEditor(const Cell& cell, const Field& field) const
{
    if (cell.choices && isInteger(field.type()))
        return new ChoiceEditor(m_context.workspace);
    if (field.name() == key::boneName)
        return new BoneNamePicker(m_context);
    if (field.type() == FieldType::Matrix44 && toTransform(field.value()))
        return new PlaceEditor(m_context.workspace);
    return FieldEditor::create(FieldEditor::kindFor(field, m_context.workspace), field, m_context.workspace);
}

void LineRow::bindCell(Slot& slot, const Cell& cell)
{
    const Field field = cell.find(m_object);
    slot.holder->setVisible(holdsValue(field));
    if (!holdsValue(field))
        return;
    const Shape shape(field.type(), FieldEditor::kindFor(field, m_context.workspace));
    if (!slot.editor || slot.shape != shape) {
        if (slot.editor) {
            for (QLineEdit* input : slot.editor->findChildren<QLineEdit*>())
                input->setModified(false);
            slot.editor->hide();
            slot.editor->deleteLater(); // It may be in the middle of the signal that caused this.
        }
        slot.shape = shape;
        slot.editor = makeEditor(cell, field);
        slot.holder->layout()->addWidget(slot.editor);
        const bool isSmall = shape.second == FieldEditor::Kind::Number && m_slots.size() > 1;
        m_layout->setStretchFactor(slot.holder, field.type() == FieldType::Bool && m_line.cells.size() > 1 ? 0
                                                : isSmall                                                  ? 1
                                                          : 2);
        // A bone's field is named by what holds it, such as "Socket".
        const Field named = field.isItem() || (field.name() == key::boneName && field.parent() != m_object)
                                ? field.parent()
                                : field;
        slot.editor->setObjectName(toQString(named.name()));
        for (QWidget* input : slot.editor->findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
            input->setAccessibleName(
                ((m_label ? m_line.label : labelOf(named)) + u' ' + input->accessibleName()).trimmed());
        explain(named);
    }
    if (auto* choice = qobject_cast<ChoiceEditor*>(slot.editor); choice && cell.choices)
        choice->setChoices(cell.choices(m_object));
    slot.editor->setEnabled(!field.slot() || !field.slot()->isFixed);
    slot.editor->bind({field});
}

void LineRow::bindRange()
{
    const Field low = m_line.cells[0].find(m_object);
    const Field high = m_line.cells[1].find(m_object);
    const Field flag = m_slots.empty() ? Field() : m_line.cells[2].find(m_object);
    if (!m_slots.empty())
        bindCell(m_slots.front(), m_line.cells[2]);
    const bool shows = holdsValue(low) && holdsValue(high) && (!flag || flag.integer() != 0);
    m_range->setVisible(shows);
    if (!shows)
        return;
    m_range->bind({{{low, m_line.component}, {high, m_line.component}}}, m_line.unit.value_or(low.unit()));
    explain(low);
}

void LineRow::explain(const Field& field)
{
    const QString help = field.info() ? field.info()->help : helpOf(field);
    m_help = (m_label ? m_line.label : labelOf(field)) + QStringLiteral(": ") + help;
    if (m_label)
        m_label->setToolTip(asToolTip(toQString(field.storedName()) + u'\n' + help));
}

void LineRow::bind(Fields objects, int)
{
    m_object = objects.front();
    if (m_summary)
        m_summary->setText(m_line.kind == Line::Kind::Faces ? facesOf(m_object) : membersOf(m_object));
    if (m_range)
        bindRange();
    for (size_t i = 0; !m_range && i < m_slots.size(); ++i)
        bindCell(m_slots[i], m_line.cells[i]);
}

QWidget* LineRow::reveal(const Field& field)
{
    for (const Slot& slot : m_slots) {
        if (slot.editor && !slot.holder->isHidden() && slot.editor->fields().front() == field)
            return slot.editor;
    }
    return m_range && !m_range->isHidden() ? m_range->boxOf(field) : nullptr;
}

void LineRow::resizeEvent(QResizeEvent*)
{
    // In an item the width is short, and the labels are too.
    if (m_label)
        m_label->setFixedWidth(std::max(
            30, m_object.isItem() && !reflex3::isConstraint(m_object) ? width() * 3 / 10 : width() * 2 / 5));
}

} // namespace rigsmith::editor
