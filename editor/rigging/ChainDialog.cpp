#include "editor/rigging/ChainDialog.h"

#include "editor/documents/Settings.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Parts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QPushButton>

namespace rigsmith::editor {

ChainDialog::ChainDialog(int newLinks, bool usesReflex3, QWidget* parent)
    : QDialog(parent), m_request{.newLinks = double(newLinks)}, m_preset(new QComboBox)
{
    setWindowTitle(tr("Make Chain"));
    setMinimumWidth(380);
    rigging::ChainSettings& settings = m_request.settings;
    auto* form = new QFormLayout;
    form->setSpacing(8);
    form->addRow(tr("Preset"), m_preset);
    NumberBox* links = boxFor(m_request.newLinks, tr("New bones"), {0, 20});
    links->setToolTip(tr("With 0, the selected bone and those below it get the physics."));
    form->addRow(links->accessibleName(), links);
    NumberBox* length = boxFor(m_request.linkLength, tr("Length of each"), {0.005, 1}, QStringLiteral(" m"));
    form->addRow(length->accessibleName(), length);
    m_refreshers.emplace_back([this, length] { length->setEnabled(m_request.newLinks > 0); });
    addRamp(form, tr("Swing, root to tip"), settings.cone, {1, 90}, QStringLiteral("°"));
    addRamp(form, tr("Friction, root to tip"), settings.friction, {0, 10});
    std::vector boxes{boxFor(settings.wind, tr("Wind"), {0, 2})};
    if (!usesReflex3)
        boxes.insert(boxes.end(), {boxFor(settings.mass, tr("Mass"), {0.1, 10}, QStringLiteral(" kg")),
                                   boxFor(settings.airFriction, tr("Air friction"), {0, 5})});
    for (NumberBox* box : boxes)
        form->addRow(box->accessibleName(), box);
    form->addRow(checkFor(settings.holdsPose, tr("Hold the pose against gravity")));
    form->addRow(checkFor(settings.skipsEveryOther, tr("Every other link only")));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* save = buttons->addButton(tr("Save Preset…"), QDialogButtonBox::ResetRole);
    QBoxLayout* layout = column(this, 12, {14, 14, 14, 14});
    layout->addWidget(wrappedLabel(
        usesReflex3 ? tr("This game gets Reflex3 Physics.") : tr("This game gets BallJoints."), Look::Muted));
    layout->addLayout(form);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(save, &QPushButton::clicked, this, &ChainDialog::savePreset);
    connect(m_preset, &QComboBox::activated, this, [this](int row) { listPresets(m_presets[row].name); });
    listPresets({});
}

NumberBox* ChainDialog::boxFor(double& number, const QString& name, anvil::Range range, const QString& suffix)
{
    auto* box = new NumberBox;
    box->setAccessibleName(name);
    box->setSuffix(suffix);
    box->setRange(range);
    for (const auto signal : {&NumberBox::entered, &NumberBox::scrubbed}) {
        connect(box, signal, this, [this, &number, range](double typed) {
            number = std::clamp(typed, range.min, range.max);
            m_request.newLinks = std::round(m_request.newLinks);
            refresh();
        });
    }
    m_refreshers.emplace_back([box, &number] { box->setNumber(number); });
    return box;
}

void ChainDialog::addRamp(QFormLayout* form, const QString& name, rigging::Ramp& ramp, anvil::Range range,
                          const QString& suffix)
{
    QBoxLayout* ends = row(nullptr, 6);
    for (double* end : {&ramp.root, &ramp.tip})
        ends->addWidget(boxFor(*end, name, range, suffix));
    form->addRow(name, ends);
}

QCheckBox* ChainDialog::checkFor(bool& flag, const QString& text)
{
    auto* check = new QCheckBox(text);
    connect(check, &QCheckBox::clicked, this, [this, &flag](bool on) {
        flag = on;
        refresh();
    });
    m_refreshers.emplace_back([check, &flag] { check->setChecked(flag); });
    return check;
}

void ChainDialog::listPresets(const QString& current)
{
    m_presets = rigging::builtInPresets();
    for (const QVariant& stored : settings::chainPresets.get()) {
        const rigging::ChainSettings own = rigging::chainSettingsFrom(stored.toMap());
        std::erase_if(m_presets, [&](const auto& preset) { return preset.name == own.name; });
        m_presets.push_back(own);
    }
    m_preset->clear();
    for (const rigging::ChainSettings& preset : m_presets)
        m_preset->addItem(preset.name);
    m_preset->setCurrentIndex(std::max(0, m_preset->findText(current)));
    m_request.settings = m_presets[m_preset->currentIndex()];
    refresh();
}

void ChainDialog::savePreset()
{
    rigging::ChainSettings preset = m_request.settings;
    preset.name = QInputDialog::getText(this, tr("Save Preset"), tr("Name")).trimmed();
    if (preset.name.isEmpty())
        return;
    QVariantList stored = settings::chainPresets.get();
    stored.removeIf([&](const QVariant& other) { return other.toMap()["name"] == preset.name; });
    stored.append(rigging::toMap(preset));
    settings::chainPresets.set(stored);
    listPresets(preset.name);
}

void ChainDialog::refresh()
{
    for (const auto& show : m_refreshers)
        show();
    Q_EMIT changed();
}

} // namespace rigsmith::editor
