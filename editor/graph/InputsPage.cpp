#include "editor/graph/InputsPage.h"

#include "editor/graph/SceneGraphs.h"
#include "editor/widgets/Keyboard.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Parts.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QMenu>

namespace rigsmith::editor {

InputsPage::InputsPage(SceneGraphs& graphs) : m_graphs(graphs)
{
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&graphs, &SceneGraphs::replaced, this, &InputsPage::build);
    connect(&graphs, &SceneGraphs::changed, this, [this] {
        if (m_outline != outline())
            build();
    });
}

QStringList InputsPage::outline() const
{
    QStringList words;
    for (size_t i = 0; m_graphs.shown() && i < m_graphs.shown()->compiled()->inputs.size(); ++i) {
        const graph::Input& input = m_graphs.shown()->compiled()->inputs[i];
        words << input.name << QString::number(input.priority) << input.keys;
    }
    return words;
}

void InputsPage::build()
{
    m_outline = outline();
    for (QLineEdit* field : m_fields)
        field->blockSignals(true);
    m_fields.clear();
    auto* form = new QWidget;
    setLook(form, Look::Panel);
    auto* grid = new QGridLayout(form);
    grid->setContentsMargins(8, 6, 6, 8);
    grid->setSpacing(4);
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 2);
    int at = 0;
    for (; m_graphs.shown() && at < int(m_graphs.shown()->compiled()->inputs.size()); ++at) {
        const graph::Input& input = m_graphs.shown()->compiled()->inputs[at];
        const QString help = m_graphs.animator()->isSupplied(m_graphs.layer(), at)
                                 ? tr("%1, priority %2. The preview supplies it until you set it.")
                                 : tr("%1, priority %2.");
        auto* label = new ElidedLabel(input.name);
        label->setToolTip(asToolTip(help.arg(input.name, QString::number(input.priority))));
        m_fields.push_back(makeField(at));
        grid->addWidget(label, at, 0);
        grid->addWidget(m_fields.back(), at, 1);
    }
    grid->addWidget(makeCircumstances(), at, 0, 1, 2);
    grid->setRowStretch(at + 1, 1);
    setWidget(form);
    showValues();
}

QLineEdit* InputsPage::makeField(int index)
{
    const graph::Input& input = m_graphs.shown()->compiled()->inputs[index];
    auto* field = new QLineEdit;
    field->setObjectName(input.name);
    field->setAccessibleName(input.name);
    handKeyboardBackOnEnter(*field);
    connect(field, &QLineEdit::editingFinished, this, [this, field, name = input.name] {
        const QString text = field->text().trimmed();
        if (!field->isModified())
            return;
        field->setModified(false);
        set(name, text.isEmpty() ? std::nullopt : std::optional(text));
    });
    QAction* action = field->addAction(icon("expanded", &Theme::muted), QLineEdit::TrailingPosition);
    connect(action, &QAction::triggered, this, [this, field, input] {
        QMenu menu(this);
        menu.addAction(tr("Automatic"), this, [&] { set(input.name, std::nullopt); });
        menu.addAction(tr("Not Set"), this, [&] { set(input.name, QString()); });
        menu.addSeparator();
        for (const QString& key : input.keys)
            menu.addAction(asCaption(key), this, [&, key] { set(input.name, key); });
        menu.exec(field->mapToGlobal(field->rect().bottomLeft()));
    });
    return field;
}

QWidget* InputsPage::makeCircumstances()
{
    graph::Circumstances& circumstances = m_graphs.animator()->circumstances();
    auto* part = new QWidget;
    QBoxLayout* layout = column(part, 5, {0, 6, 0, 0});
    QBoxLayout* flags = row(nullptr, 12);
    layout->addLayout(flags);
    const auto addFlag = [&](const QString& label, const QString& help, bool& flag) {
        auto* box = new QCheckBox(label);
        box->setToolTip(help);
        box->setChecked(flag);
        connect(box, &QCheckBox::toggled, this, [&flag](bool on) { flag = on; });
        flags->addWidget(box);
    };
    addFlag(tr("Player"), tr("Passes over the states that are skipped for players."), circumstances.isPlayer);
    addFlag(tr("In a hurry"), tr("Cuts short the states that can be hurried."), circumstances.isHurrying);
    flags->addStretch();

    auto* phase = new NumberBox;
    phase->setAccessibleName(tr("Manual phase"));
    phase->setToolTip(tr("Poses the animations that have Manual update."));
    phase->setRange({0, 1});
    phase->setNumber(circumstances.manualPhase);
    const auto setPhase = [phase, &circumstances](double number) {
        circumstances.manualPhase = std::clamp(number, 0.0, 1.0);
        phase->setNumber(circumstances.manualPhase);
    };
    connect(phase, &NumberBox::entered, this, setPhase);
    connect(phase, &NumberBox::scrubbed, this, setPhase);
    QBoxLayout* line = row(nullptr, 4);
    line->addWidget(new ElidedLabel(tr("Manual phase")), 3);
    line->addWidget(phase, 2);
    layout->addLayout(line);
    return part;
}

void InputsPage::set(const QString& input, const std::optional<QString>& text)
{
    if (!text)
        m_graphs.animator()->releaseInput(input);
    else if (const auto result = m_graphs.animator()->setInput(input, *text); !result)
        Q_EMIT m_graphs.refused(result.error().message);
    showValues();
    Q_EMIT m_graphs.ran();
}

void InputsPage::showValues()
{
    QPalette readable;
    readable.setColor(QPalette::PlaceholderText, theme().muted);
    for (size_t i = 0; i < m_fields.size(); ++i) {
        const graph::Input& input = m_graphs.machine()->graph().inputs[i];
        const graph::InputValue value = m_graphs.machine()->values()[i];
        const bool isUsers = m_graphs.animator()->isSetByUser(input.name);
        const QString rounded =
            input.spell(value ? graph::InputValue(std::round(*value * 100) / 100 + 0.0F) : value);
        if (m_fields[i]->palette().color(QPalette::PlaceholderText) != theme().muted)
            m_fields[i]->setPalette(readable);
        m_fields[i]->setPlaceholderText(value ? rounded : tr("not set"));
        const QString text = isUsers ? input.spell(value) : QString();
        if (!m_fields[i]->isModified() && m_fields[i]->text() != text)
            m_fields[i]->setText(text);
    }
}

} // namespace rigsmith::editor
