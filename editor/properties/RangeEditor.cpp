#include "editor/properties/RangeEditor.h"

#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Parts.h"
#include "model/edit/SetField.h"

#include <QBoxLayout>
#include <QMouseEvent>
#include <QPainter>

namespace rigsmith::editor {
namespace {

using namespace anvil;
using solve::NumberField;

constexpr int barHeight = 12;
constexpr int barMargin = 5;

double numberIn(const NumberField& end)
{
    return end.component < 0 ? end.field.number() : toVec3(end.field.value())[end.component];
}

Result<edit::Outcome> setNumber(Document& document, const NumberField& end, double number)
{
    Value value = end.field.value();
    if (auto* numbers = std::get_if<Numbers>(&value); numbers && size_t(end.component) < numbers->size())
        (*numbers)[size_t(end.component)] = number;
    else
        value = number;
    return edit::setField(document, end.field, value);
}

} // namespace

RangeEditor::RangeEditor(Workspace& workspace, const QString& name)
    : m_workspace(workspace), m_stepName(tr("Set %1").arg(name))
{
    QBoxLayout* layout = row(this, 3, {0, 0, 0, barHeight});
    for (size_t end = 0; end < 2; ++end) {
        NumberBox* box = m_boxes[end] = new NumberBox;
        box->setAccessibleName((end == 0 ? tr("%1, from") : tr("%1, to")).arg(name));
        auto* holder = new QWidget;
        row(holder)->addWidget(box);
        layout->addWidget(holder, 1);
        connect(box, &NumberBox::entered, this,
                [this, end](double shown) { m_workspace.current()->edit(m_stepName, setting(end, shown)); });
        connect(box, &NumberBox::scrubbed, this, [this, end](double shown) {
            m_workspace.current()->tryOut(m_stepName, setting(end, shown));
        });
        connect(box, &NumberBox::scrubFinished, this, [this] { m_workspace.current()->finishGesture(); });
        connect(box, &NumberBox::scrubCancelled, this, [this] { m_workspace.current()->cancelGesture(); });
        connect(box, &NumberBox::rejected, this, [this](const QString& text) {
            Q_EMIT m_workspace.noticed(NoticeKind::Refusal, {tr("\"%1\" is not a finite number.").arg(text)});
        });
    }
}

void RangeEditor::bind(const Ends& ends, Unit unit)
{
    m_unit = shownUnit(unit);
    double furthest = 0;
    for (size_t end = 0; end < 2; ++end) {
        // What was half typed for another field must not be applied to this one.
        if (ends[end].field != m_ends[end].field)
            m_boxes[end]->setModified(false);
        const double shown = numberIn(ends[end]) * m_unit.scale;
        m_boxes[end]->parentWidget()->setObjectName(toQString(ends[end].field.name()));
        m_boxes[end]->setSuffix(m_unit.suffix);
        m_boxes[end]->setStep(m_unit.step);
        m_boxes[end]->setNumber(shown);
        furthest = std::isfinite(shown) ? std::max(furthest, std::abs(shown)) : furthest;
    }
    m_ends = ends;
    if (!m_dragged) {
        m_reach = unit == Unit::Metres ? 0.05 : 90;
        while (m_reach < furthest)
            m_reach *= 2;
    }
    update();
}

QWidget* RangeEditor::boxOf(const Field& field) const
{
    return field == m_ends[0].field ? m_boxes[0] : field == m_ends[1].field ? m_boxes[1] : nullptr;
}

edit::Operation RangeEditor::setting(size_t end, double shown) const
{
    return [ends = m_ends, end, number = shown / m_unit.scale](Document& document) {
        return edit::transact(document, [&](edit::Outcome& outcome) {
            const double other = numberIn(ends[1 - end]);
            const bool hasPassed = end == 0 ? number > other : number < other;
            return include(outcome, setNumber(document, ends[end], number)).and_then([&] {
                return hasPassed ? include(outcome, setNumber(document, ends[1 - end], number)) : Result<>();
            });
        });
    };
}

QPoint RangeEditor::pixelOf(double shown) const
{
    const double share = std::isfinite(shown) ? std::clamp(shown / m_reach, -1.0, 1.0) : 0;
    return {qRound(width() / 2.0 + share * (width() / 2.0 - barMargin)), height() - barHeight / 2};
}

double RangeEditor::shownAt(double x) const
{
    const double shown = m_reach * std::clamp((x - width() / 2.0) / (width() / 2.0 - barMargin), -1.0, 1.0);
    return std::round(shown / m_unit.step) * m_unit.step;
}

void RangeEditor::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme().border, 2));
    painter.drawLine(pixelOf(-m_reach), pixelOf(m_reach));
    painter.drawLine(pixelOf(0) - QPoint(0, 3), pixelOf(0) + QPoint(0, 3));
    const QPoint low = pixelOf(m_boxes[0]->number().value_or(0));
    const QPoint high = pixelOf(m_boxes[1]->number().value_or(0));
    painter.setPen(QPen(theme().accent, 2));
    painter.setBrush(theme().accent);
    painter.drawLine(low, high);
    for (const QPoint end : {low, high})
        painter.drawEllipse(end, 3, 3);
}

void RangeEditor::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && event->position().y() >= height() - barHeight) {
        const double middle = (m_boxes[0]->number().value_or(0) + m_boxes[1]->number().value_or(0)) / 2;
        m_dragged = shownAt(event->position().x()) < middle ? 0 : 1;
    } else if (m_dragged) {
        m_dragged.reset();
        m_workspace.current()->cancelGesture();
    }
}

void RangeEditor::mouseMoveEvent(QMouseEvent* event)
{
    if (m_dragged)
        m_workspace.current()->tryOut(m_stepName, setting(*m_dragged, shownAt(event->position().x())));
}

void RangeEditor::mouseReleaseEvent(QMouseEvent*)
{
    if (!m_dragged)
        return;
    m_dragged.reset();
    m_workspace.current()->finishGesture();
}

} // namespace rigsmith::editor
