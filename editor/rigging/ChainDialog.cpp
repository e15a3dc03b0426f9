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

ChainDialog::ChainDialog(const Start& start, QWidget* parent)
    : QDialog(parent),
      m_request{.newLinks = double(start.newLinks)},
      m_existing(start.existing),
      m_preset(new QComboBox)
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
    if (start.stored.friction)
        addRamp(form, tr("Friction, root to tip"), settings.friction,
                {0, start.usesReflex3 ? 1 / rigging::dampingPerFriction : 10});
    std::vector<NumberBox*> boxes;
    if (start.stored.wind)
        boxes.push_back(boxFor(settings.wind, tr("Wind"), {0, 2}));
    if (start.stored.mass)
        boxes.push_back(boxFor(settings.mass, tr("Mass"), {0.1, 10}, QStringLiteral(" kg")));
    if (start.stored.airFriction)
        boxes.push_back(boxFor(settings.airFriction, tr("Air friction"), {0, 5}));
    for (NumberBox* box : boxes)
        form->addRow(box->accessibleName(), box);
    form->addRow(checkFor(settings.holdsPose, tr("Hold the pose against gravity")));
    form->addRow(checkFor(settings.skipsEveryOther, tr("Every other link only")));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* save = buttons->addButton(tr("Save Preset…"), QDialogButtonBox::ResetRole);
    QBoxLayout* layout = column(this, 12, {14, 14, 14, 14});
    layout->addWidget(wrappedLabel(start.usesReflex3 ? tr("This game gets Reflex3 Physics.")
                                                     : tr("This game gets BallJoints."),
                                   Look::Muted));
    layout->addLayout(form);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(save, &QPushButton::clicked, this, &ChainDialog::savePreset);
    connect(m_preset, &QComboBox::activated, this, &ChainDialog::choosePreset);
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
    if (m_existing)
        m_presets.insert(m_presets.begin(), *m_existing);
    for (const rigging::ChainSettings& preset : m_presets)
        m_preset->addItem(rigging::titleOfPreset(preset.name), preset.name);
    if (m_existing)
        m_preset->setItemText(0, tr("This chain as it is"));
    m_preset->setCurrentIndex(std::max(0, m_preset->findData(current)));
    choosePreset(m_preset->currentIndex());
}

void ChainDialog::choosePreset(int row)
{
    m_request.settings = m_presets[row];
    refresh();
}

bool ChainDialog::adjustsExisting() const
{
    return m_existing && m_preset->currentIndex() == 0;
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
