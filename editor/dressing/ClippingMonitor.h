#pragma once

#include "editor/dressing/BackgroundJob.h"
#include "editor/dressing/GarmentContext.h"
#include "model/mesh/Clipping.h"
#include "viewport/Frame.h"

#include <QDeadlineTimer>
#include <QTimer>

namespace rigsmith::editor {

/// Keeps track of how far the scene's garments are inside its body. It paints the frame on show red where
/// they are, and measures the whole motion in the background after each change.
class ClippingMonitor : public QObject {
    Q_OBJECT

public:
    explicit ClippingMonitor(const GarmentContext& context);

    /// Whether there is both a body and something that physics moves.
    bool hasOutfit() const { return m_gauge.has_value(); }
    /// From the start of the preview's motion. It has no frames for a graph, whose motion is not known ahead.
    const mesh::ClippingRun& run() const { return m_run; }
    /// Whether run() is from before the last change.
    bool isOutdated() const { return m_delay.isActive() || m_job.isRunning(); }

Q_SIGNALS:
    void changed();

private:
    struct Gauge {
        mesh::ClippingMeter meter;
        int jointCount;
        std::vector<std::shared_ptr<const pose::Mesh>> meshes; ///< Those of the skins that it was made from.
    };

    void outdate();
    void clear();
    void makeGauge();
    void measureMotion();
    void paint(viewport::Frame& frame);
    void measureFrame(const pose::Rig& rig);

    GarmentContext m_context;
    bool m_isOn = true;
    std::optional<Gauge> m_gauge;
    mesh::ClippingRun m_run;
    viewport::Redness m_redness;
    bool m_hasMoved = true;
    QDeadlineTimer m_nextFrame;
    QTimer m_delay;
    BackgroundJob m_job;
};

} // namespace rigsmith::editor
