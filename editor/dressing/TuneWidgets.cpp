#include "editor/dressing/TuneWidgets.h"

#include "editor/dressing/BackgroundJob.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QSlider>

namespace rigsmith::editor {

ProgressRow::ProgressRow(BackgroundJob& job)
{
    auto* bar = new QProgressBar;
    bar->setTextVisible(false);
    bar->setAccessibleName(tr("Progress"));
    auto* cancel = new QPushButton(tr("Cancel"));
    cancel->setObjectName(QStringLiteral("cancelJob"));
    cancel->setAutoDefault(false);
    QBoxLayout* layout = row(this, 8);
    layout->addWidget(bar, 1);
    layout->addWidget(cancel);
    hide();
    connect(cancel, &QPushButton::clicked, &job, &BackgroundJob::cancel);
    connect(&job, &BackgroundJob::progressed, bar, &QProgressBar::setValue);
    connect(&job, &BackgroundJob::runningChanged, this, &QWidget::setVisible);
}

LivelinessSlider::LivelinessSlider() : m_slider(new QSlider(Qt::Horizontal))
{
    m_slider->setObjectName(QStringLiteral("liveliness"));
    m_slider->setAccessibleName(tr("From calm to lively"));
    m_slider->setRange(0, 20);
    m_slider->setPageStep(5);
    m_slider->setValue(10);
    QBoxLayout* layout = row(this, 8, {0, 4, 0, 4});
    layout->addWidget(plainLabel(tr("Calm")));
    layout->addWidget(m_slider, 1);
    layout->addWidget(plainLabel(tr("Lively")));
}

double LivelinessSlider::liveliness() const
{
    return double(m_slider->value()) / m_slider->maximum();
}

} // namespace rigsmith::editor
