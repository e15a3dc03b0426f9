#include "editor/porting/StepParts.h"

#include "editor/widgets/Parts.h"

#include <QFormLayout>
#include <QPlainTextEdit>

namespace rigsmith::editor {

NumberBox* dialFor(anvil::Range range, const QString& suffix, const std::function<void(double)>& apply)
{
    auto* box = new NumberBox;
    box->setRange(range);
    box->setSuffix(suffix);
    box->setStep(1);
    const auto set = [=](double value) {
        const double kept = std::clamp(std::round(10 * value) / 10, range.min, range.max);
        box->setNumber(kept);
        apply(kept);
    };
    const auto beforeDrag = std::make_shared<std::optional<double>>();
    QObject::connect(box, &NumberBox::entered, box, set);
    QObject::connect(box, &NumberBox::scrubbed, box, [=](double value) {
        *beforeDrag = beforeDrag->value_or(box->number().value_or(value));
        set(std::round(value));
    });
    QObject::connect(box, &NumberBox::scrubFinished, box, [=] { beforeDrag->reset(); });
    QObject::connect(box, &NumberBox::scrubCancelled, box, [=] {
        if (const std::optional<double> first = *beforeDrag)
            set(*first);
        beforeDrag->reset();
    });
    return box;
}

QFormLayout* stepForm()
{
    auto* form = new QFormLayout;
    form->setHorizontalSpacing(12);
    form->setVerticalSpacing(6);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

void addField(QFormLayout* form, const char* name, const QString& label, QWidget* field, const QString& help)
{
    field->setObjectName(name);
    field->setAccessibleName(label);
    form->addRow(label, field);
    if (!help.isEmpty()) {
        // A form gives a wrapped label the height that it would need at its narrowest.
        auto* line = new ElidedLabel(help, Look::Muted);
        line->setToolTip(asToolTip(help));
        line->setFixedHeight(line->fontMetrics().lineSpacing() + 4);
        form->addRow(QString(), line);
    }
}

QPlainTextEdit* textPane(const char* name, const QString& description)
{
    auto* pane = new QPlainTextEdit;
    pane->setObjectName(name);
    pane->setAccessibleName(description);
    pane->setReadOnly(true);
    return pane;
}

void showText(QPlainTextEdit* pane, const QStringList& lines)
{
    if (const QString text = lines.join(u'\n'); text != pane->toPlainText())
        pane->setPlainText(text);
}

} // namespace rigsmith::editor
