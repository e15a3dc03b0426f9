#include "editor/dressing/ClippingStrip.h"

#include "editor/actions/Actions.h"
#include "editor/dressing/ClippingMonitor.h"
#include "editor/scene/Preview.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QMouseEvent>
#include <QPainter>
#include <QPushButton>

namespace rigsmith::editor {
namespace {

QString percentOf(double share)
{
    return QLocale().toString(100 * share, 'f', 2);
}

mesh::Clipping worstOf(const mesh::ClippingRun& run)
{
    return run.frames.empty() ? mesh::Clipping()
                              : std::ranges::max(run.frames, {}, &mesh::Clipping::addedShare);
}

/// The share of clipping vertices in each frame. A click goes to that frame.
class Plot final : public QWidget {
public:
    Plot(const ClippingMonitor& monitor, Preview& preview) : m_monitor(monitor), m_preview(preview)
    {
        setFixedHeight(30);
        setMinimumWidth(80);
        setCursor(Qt::PointingHandCursor);
        connect(&preview, &Preview::moved, this, qOverload<>(&QWidget::update));
    }

private:
    double seconds() const { return m_monitor.run().frames.empty() ? 0 : m_monitor.run().frames.back().time; }

    void mousePressEvent(QMouseEvent* event) override
    {
        if (event->button() == Qt::LeftButton && seconds() > 0)
            m_preview.runTo(seconds() * event->position().x() / width());
    }

    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().field);
        painter.drawRoundedRect(rect(), 3, 3);
        const std::vector<mesh::Clipping>& frames = m_monitor.run().frames;
        if (frames.empty())
            return;

        // The top is at least 2%, so that a single vertex does not look like a disaster.
        const double top = std::max(worstOf(m_monitor.run()).addedShare, 0.02);
        const double floor = height() - 2;
        QPolygonF area{{0, floor}};
        for (const mesh::Clipping& frame : frames)
            area.append({width() * frame.time / seconds(), floor - (floor - 2) * frame.addedShare / top});
        area.append({double(width()), floor});
        painter.setOpacity(m_monitor.isOutdated() ? 0.35 : 1);
        painter.setBrush(theme().error);
        painter.drawPolygon(area);
        painter.setPen(theme().faint);
        painter.drawLine(area.front(), area.back());

        if (m_preview.state() == Preview::State::Resting)
            return;
        const double time = m_preview.simulation()->time();
        const double cycle = m_preview.settings().loops ? m_preview.source().duration : 0;
        const double x =
            width() * (cycle > 0 && time > seconds() ? std::fmod(time, cycle) : time) / seconds();
        painter.setPen(theme().text);
        painter.drawLine(QPointF(x, 0), QPointF(x, height()));
    }

    const ClippingMonitor& m_monitor;
    Preview& m_preview;
};

} // namespace

ClippingStrip::ClippingStrip(const GarmentContext& context)
    : m_monitor(new ClippingMonitor(context)),
      m_summary(plainLabel({}, Look::Muted)),
      m_plot(new Plot(*m_monitor, context.preview)),
      m_worst(buttonFor(context.actions[Command::GoToWorstClipping], tr("Worst Moment")))
{
    m_monitor->setParent(this);
    setLook(this, Look::Strip);
    m_summary->setObjectName(QStringLiteral("clippingSummary"));
    m_summary->setToolTip(tr(
        "The share of the garment's vertices that are over 5 mm deeper in the body than they were modelled: on average, and in the worst frame."));
    m_plot->setObjectName(QStringLiteral("clippingPlot"));
    m_plot->setAccessibleName(tr("Clipping over time"));
    QBoxLayout* layout = row(this, 10, {10, 4, 8, 2});
    layout->addWidget(m_summary);
    layout->addWidget(m_plot, 1);
    layout->addWidget(m_worst);

    QAction* worst = context.actions[Command::GoToWorstClipping];
    connect(worst, &QAction::triggered, this,
            [this, &preview = context.preview] { preview.runTo(worstOf(m_monitor->run()).time); });
    worst->setEnabled(false);
    connect(m_monitor, &ClippingMonitor::changed, this, [this, worst] {
        worst->setEnabled(!m_monitor->isOutdated() && worstOf(m_monitor->run()).addedShare > 0);
        refresh();
    });
    hide();
}

void ClippingStrip::refresh()
{
    setVisible(m_monitor->hasOutfit());
    const mesh::Clipping overall = m_monitor->run().overall();
    if (m_monitor->isOutdated())
        m_summary->setText(tr("Measuring clipping…"));
    else if (m_monitor->run().frames.empty())
        m_summary->setText(tr("Clipping is painted, but a graph's is not plotted."));
    else if (overall.addedShare == 0)
        m_summary->setText(tr("No clipping"));
    else
        m_summary->setText(
            tr("Clipping %1%, at worst %2%")
                .arg(percentOf(overall.addedShare), percentOf(worstOf(m_monitor->run()).addedShare)));
    // So that the plot does not jump with each new text.
    m_summary->setMinimumWidth(
        std::max(m_summary->minimumWidth(), std::min(m_summary->sizeHint().width(), 190)));
    m_plot->update();
}

} // namespace rigsmith::editor
