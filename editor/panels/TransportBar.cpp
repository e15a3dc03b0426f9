#include "editor/panels/TransportBar.h"

#include "editor/actions/Actions.h"
#include "editor/widgets/ChoiceBox.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Parts.h"

#include <QFormLayout>
#include <QMenu>
#include <QToolButton>
#include <QWidgetAction>

namespace rigsmith::editor {
namespace {

using scene::PreviewSettings;

QToolButton* toolButton(QAction* action)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setIconSize({18, 18});
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QComboBox* comboBox(const QString& description)
{
    auto* box = new ChoiceBox;
    box->setAccessibleName(description);
    box->setToolTip(description);
    box->setFocusPolicy(Qt::TabFocus);
    box->setMaxVisibleItems(24);
    return box;
}

} // namespace

TransportBar::TransportBar(Preview& preview, Actions& actions, QWidget* parent)
    : QWidget(parent),
      m_preview(preview),
      m_motion(comboBox(tr("Motion"))),
      m_timeScale(comboBox(tr("Slow motion"))),
      m_frameRate(comboBox(tr("The game's frame rate, which its physics depends on"))),
      m_time(new ElidedLabel({}, Look::Muted))
{
    setLook(this, Look::Strip);
    bindCommands(actions);
    m_motion->setObjectName(QStringLiteral("motion"));
    m_motion->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_motion->setMinimumContentsLength(7);
    m_motion->setMaximumWidth(170);
    m_speed = numberBox(tr("Speed"), [](PreviewSettings& settings, double speed) {
        settings.speed = std::clamp(speed, -1000.0, 1000.0);
    });
    m_speed->setSuffix(QStringLiteral(" m/s"));
    m_speed->setRange({0, 10});
    m_speed->setFixedWidth(72);
    for (const auto& [text, scale] : {std::pair("1×", 1.0), {"1/2×", 0.5}, {"1/4×", 0.25}, {"1/10×", 0.1}})
        m_timeScale->addItem(QString::fromUtf8(text), scale);
    for (const int rate : {30, 60})
        m_frameRate->addItem(tr("%1 Hz").arg(rate), rate);
    m_time->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    QBoxLayout* layout = row(this, 3, {6, 4, 10, 4});
    for (const Command command : {Command::Play, Command::StepFrame, Command::ResetPreview})
        layout->addWidget(toolButton(actions[command]));
    layout->addSpacing(6);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_motion, m_speed, m_timeScale, m_frameRate, buildWindButton()})
        layout->addWidget(widget);
    layout->addSpacing(6);
    for (const Command command : {Command::PoseMode, Command::Ghost, Command::Trails})
        layout->addWidget(toolButton(actions[command]));
    // As wide as any time, so that nothing shifts while it counts.
    m_time->setMinimumWidth(std::max(fontMetrics().horizontalAdvance(tr("Rest pose")),
                                     fontMetrics().horizontalAdvance(u'0') * 8) +
                            4);
    layout->addWidget(m_time, 1);
    layout->setStretchFactor(m_motion, 100);

    connect(m_motion, &QComboBox::activated, this, [this](int row) {
        change([&](PreviewSettings& settings) {
            settings.motion = m_motion->itemData(row).toString();
            settings.speed.reset();
        });
        m_preview.play();
    });
    connect(m_timeScale, &QComboBox::activated, this, [this] {
        change([this](PreviewSettings& settings) {
            settings.timeScale = m_timeScale->currentData().toDouble();
        });
    });
    connect(m_frameRate, &QComboBox::activated, this, [this] {
        change(
            [this](PreviewSettings& settings) { settings.frameRate = m_frameRate->currentData().toInt(); });
    });
    connect(&preview, &Preview::settingsChanged, this, &TransportBar::showSettings);
    connect(&preview, &Preview::moved, this, [this] {
        const bool isRunning = m_preview.simulation() && m_preview.state() != Preview::State::Resting;
        m_time->setText(isRunning ? tr("%1 s").arg(locale().toString(m_preview.simulation()->time(), 'f', 2))
                                  : tr("Rest pose"));
    });
    showSettings();
}

void TransportBar::bindCommands(Actions& actions)
{
    const auto hasCharacter = [this] { return m_preview.simulation() != nullptr; };
    actions.bind(
        Command::Play,
        [this] { m_preview.state() == Preview::State::Playing ? m_preview.pause() : m_preview.play(); },
        hasCharacter);
    actions.bind(Command::StepFrame, [this] { m_preview.step(); }, hasCharacter);
    actions.bind(Command::ResetPreview, [this] { m_preview.reset(); }, hasCharacter);
    actions.bindToggle(Command::PoseMode, false, [this, &actions](bool on) {
        // A bone is hard to grab on a running body, and there is no grabbing without a gizmo.
        if (on && m_preview.state() == Preview::State::Resting)
            change([](PreviewSettings& settings) { settings.motion = QStringLiteral("still"); });
        if (on && actions[Command::SelectTool]->isChecked())
            actions[Command::MoveTool]->trigger();
        m_preview.setPosing(on);
    });
    actions.bindToggle(Command::Ghost, false, [this](bool on) { m_preview.setGhost(on); });
    connect(&m_preview, &Preview::stateChanged, this, [this, &actions] {
        const bool isPlaying = m_preview.state() == Preview::State::Playing;
        actions[Command::Play]->setIcon(icon(isPlaying ? "pause" : "play"));
        actions[Command::Play]->setText(isPlaying ? tr("Pa&use") : tr("P&lay"));
        actions[Command::PoseMode]->setChecked(m_preview.isPosing());
        actions[Command::Ghost]->setChecked(m_preview.ghost() != nullptr);
    });
}

NumberBox* TransportBar::numberBox(const QString& name,
                                   const std::function<void(PreviewSettings&, double)>& store)
{
    auto* box = new NumberBox;
    box->setAccessibleName(name);
    box->setToolTip(name);
    for (const auto signal : {&NumberBox::entered, &NumberBox::scrubbed})
        connect(box, signal, this, [this, store](double number) {
            change([&](PreviewSettings& settings) { store(settings, number); });
        });
    return box;
}

QWidget* TransportBar::buildWindButton()
{
    m_wind = {numberBox(tr("Strength"),
                        [](PreviewSettings& settings, double number) {
                            settings.wind.strength = std::clamp(number, 0.0, 1000.0);
                        }),
              numberBox(tr("Blows toward"),
                        [](PreviewSettings& settings, double number) {
                            settings.wind.bearing = glm::radians(std::clamp(number, -360.0, 360.0));
                        }),
              numberBox(tr("Gusts"), [](PreviewSettings& settings, double number) {
                  settings.wind.gusts = std::clamp(number, 0.0, 1.0);
              })};
    m_wind[0]->setRange({0, 30});
    m_wind[1]->setRange({0, 360});
    m_wind[1]->setSuffix(QStringLiteral("°"));
    m_wind[2]->setRange({0, 1});

    auto* form = new QWidget;
    form->setFixedWidth(260);
    auto* layout = new QFormLayout(form);
    for (NumberBox* box : m_wind)
        layout->addRow(box->accessibleName(), box);
    layout->addRow(wrappedLabel(tr("AC1's cities have strength 10. At 180° it meets the character head on."),
                                Look::Badge));

    QToolButton* button = iconButton("wind", tr("Wind"));
    button->setIconSize({18, 18});
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    auto* holder = new QWidgetAction(button);
    holder->setDefaultWidget(form);
    button->menu()->addAction(holder);
    connect(&m_preview, &Preview::settingsChanged, button, [this, button] {
        button->setIcon(icon("wind", m_preview.settings().wind.strength > 0 ? &Theme::accent : &Theme::text));
    });
    return button;
}

void TransportBar::change(const Change& apply)
{
    PreviewSettings settings = m_preview.settings();
    apply(settings);
    m_preview.setSettings(settings);
}

void TransportBar::showSettings()
{
    const PreviewSettings& settings = m_preview.settings();
    m_motion->clear();
    for (const MotionSource& source : m_preview.sources())
        m_motion->addItem(source.duration > 0 ? icon("clip", &Theme::muted) : QIcon(), source.title,
                          source.key);
    m_motion->setCurrentIndex(m_motion->findData(m_preview.source().key));
    m_speed->setEnabled(m_preview.source().usualSpeed > 0);
    m_speed->setNumber(m_speed->isEnabled() ? settings.speed.value_or(m_preview.source().usualSpeed) : 0);
    m_timeScale->setCurrentIndex(m_timeScale->findData(settings.timeScale));
    m_frameRate->setCurrentIndex(m_frameRate->findData(settings.frameRate));
    m_wind[0]->setNumber(settings.wind.strength);
    m_wind[1]->setNumber(glm::degrees(settings.wind.bearing));
    m_wind[2]->setNumber(settings.wind.gusts);
}

} // namespace rigsmith::editor
