#include "editor/panels/Timeline.h"

#include "editor/actions/Actions.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLocale>
#include <QSlider>
#include <QToolButton>

namespace rigsmith::editor {

Timeline::Timeline(Preview& preview, Actions& actions, QWidget* parent)
    : QWidget(parent), m_preview(preview), m_slider(new QSlider(Qt::Horizontal))
{
    setLook(this, Look::Strip);
    m_slider->setObjectName(QStringLiteral("timeline"));
    m_slider->setAccessibleName(tr("The clip's frame"));
    auto* loop = new QToolButton;
    loop->setDefaultAction(actions[Command::Loop]);
    QLabel* length = plainLabel({});
    QBoxLayout* layout = row(this, 8, {6, 2, 10, 0});
    layout->addWidget(loop);
    layout->addWidget(m_slider, 1);
    layout->addWidget(length);
    hide();

    actions.bindToggle(Command::Loop, true, [this](bool on) {
        scene::PreviewSettings settings = m_preview.settings();
        settings.loops = on;
        if (settings != m_preview.settings())
            m_preview.setSettings(settings);
    });
    connect(m_slider, &QSlider::actionTriggered, this, [this] {
        m_preview.scrubTo(double(m_slider->sliderPosition()) / m_preview.settings().frameRate);
    });
    connect(&preview, &Preview::moved, this, &Timeline::showTime);
    connect(&preview, &Preview::settingsChanged, this, [this, &actions, length] {
        const double seconds = m_preview.source().duration;
        setVisible(seconds > 0);
        actions[Command::Loop]->setChecked(m_preview.settings().loops);
        length->setText(tr("%1 s").arg(locale().toString(seconds, 'f', 2)));
        // A looping clip's end is its start, so the slider stops a frame short.
        m_slider->setMaximum(
            std::max(0, int(std::ceil(seconds * m_preview.settings().frameRate - 1e-6)) - 1));
        showTime();
    });
}

void Timeline::showTime()
{
    const double seconds = m_preview.source().duration;
    if (seconds <= 0 || !m_preview.simulation() || m_slider->isSliderDown())
        return;
    const double time = m_preview.simulation()->time();
    m_slider->setValue(
        int(std::lround((m_preview.settings().loops ? std::fmod(time, seconds) : std::min(time, seconds)) *
                        m_preview.settings().frameRate)));
}

} // namespace rigsmith::editor
