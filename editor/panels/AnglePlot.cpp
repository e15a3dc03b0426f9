#include "editor/panels/AnglePlot.h"

#include "editor/widgets/Theme.h"

#include <QLocale>
#include <QPainter>

namespace rigsmith::editor {
namespace {

using Gauge = solve::Guides::Gauge;

constexpr double secondsShown = 4;

} // namespace

AnglePlot::AnglePlot(Workspace& workspace, const Preview& preview, const SceneDrawing& drawing,
                     QWidget* parent)
    : QWidget(parent), m_preview(preview), m_drawing(drawing)
{
    setAccessibleName(tr("Angle plot"));
    setMinimumHeight(60);
    connect(&preview, &Preview::stepped, this, &AnglePlot::record);
    connect(&preview, &Preview::restarted, this, &AnglePlot::clear);
    connect(&workspace, &Workspace::selectionChanged, this, &AnglePlot::clear);
}

void AnglePlot::clear()
{
    m_samples.clear();
    update();
}

void AnglePlot::record()
{
    const std::vector<int> selected = m_drawing.selectedJoints();
    const solve::Simulation* simulation = m_preview.simulation();
    if (selected.empty() || !simulation)
        return;
    Sample sample{simulation->time(),
                  simulation->describe([&](int joint) { return joint == selected.back(); }).gauges};
    if (const solve::Simulation* ghost = m_preview.ghost()) {
        const int twin = ghost->rig().skeleton().find(simulation->rig().skeleton().hash(selected.back()));
        sample.ghostGauges = ghost->describe([twin](int joint) { return joint == twin; }).gauges;
    }
    if (!m_samples.empty() && m_samples.back().gauges.size() != sample.gauges.size())
        m_samples.clear();
    m_samples.push_back(std::move(sample));
    while (m_samples.front().time < m_samples.back().time - secondsShown)
        m_samples.pop_front();
    update();
}

void AnglePlot::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme().panel);
    painter.setPen(theme().muted);
    if (m_samples.empty() || m_samples.back().gauges.empty()) {
        painter.drawText(
            rect(), Qt::AlignCenter | Qt::TextWordWrap,
            tr("Select a bone that swings and press Space to see its angle against its limits."));
        return;
    }

    double low = 0;
    double high = glm::radians(1.0);
    for (const Sample& sample : m_samples) {
        for (const Gauge& gauge : sample.ghostGauges) {
            low = std::min(low, gauge.angle);
            high = std::max(high, gauge.angle);
        }
        for (const Gauge& gauge : sample.gauges) {
            for (const double value : {gauge.angle, gauge.min, gauge.max}) {
                low = std::isfinite(value) ? std::min(low, value) : low;
                high = std::isfinite(value) ? std::max(high, value) : high;
            }
        }
    }
    const int line = fontMetrics().height();
    const QRectF area = QRectF(rect()).adjusted(48, 10, -150, -10);
    const double start = std::max(m_samples.back().time - secondsShown, m_samples.front().time);
    const auto at = [&](double time, double angle) {
        return QPointF(area.left() + area.width() * (time - start) / secondsShown,
                       area.bottom() - area.height() * (angle - low) / (high - low));
    };
    const auto degrees = [this](double angle) {
        return locale().toString(glm::degrees(angle), 'f', 0) + u'°';
    };
    for (const double edge : {low, high})
        painter.drawText(QRectF(0, at(0, edge).y() - line / 2.0, area.left() - 8, line), Qt::AlignRight,
                         degrees(edge));
    painter.setPen(theme().border);
    painter.drawLine(at(start, 0), at(start + secondsShown, 0));

    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme().path, 1.2, Qt::DashLine));
    for (size_t i = 0; i < m_samples.back().ghostGauges.size(); ++i) {
        QPolygonF curve;
        for (const Sample& sample : m_samples) {
            if (i < sample.ghostGauges.size())
                curve.append(at(sample.time, sample.ghostGauges[i].angle));
        }
        painter.drawPolyline(curve);
    }
    if (!m_samples.back().ghostGauges.empty())
        painter.drawText(
            QPointF(area.right() + 12, area.top() + line * (double(m_samples.back().gauges.size()) + 0.7)),
            tr("Dashed: the ghost"));
    for (size_t i = 0; i < m_samples.back().gauges.size(); ++i) {
        const Gauge& latest = m_samples.back().gauges[i];
        const QColor color = latest.axis < 0 ? theme().accent : theme().axes[latest.axis];
        for (const auto value : {&Gauge::min, &Gauge::max, &Gauge::angle}) {
            QPolygonF curve;
            for (const Sample& sample : m_samples) {
                if (std::isfinite(sample.gauges[i].*value))
                    curve.append(at(sample.time, sample.gauges[i].*value));
            }
            painter.setPen(value == &Gauge::angle ? QPen(color, 1.6) : QPen(color, 1, Qt::DotLine));
            painter.drawPolyline(curve);
        }
        const QString name =
            latest.axis < 0 ? tr("From the centre: %1") : tr("About %1: %2").arg(QChar(u'X' + latest.axis));
        painter.drawText(QPointF(area.right() + 12, area.top() + line * (double(i) + 0.7)),
                         name.arg(degrees(latest.angle)));
    }
}

} // namespace rigsmith::editor
