#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

namespace rigsmith::editor {

/// Says when the next picture is due. It follows the display's own rhythm, and falls back on a timer where
/// pictures do not wait for the display or none is shown.
class FramePacer : public QObject {
    Q_OBJECT

public:
    FramePacer();

    void start();
    void stop() { m_timer.stop(); }
    /// A picture has gone to a display of that many frames a second.
    void frameShown(double refreshRate);

Q_SIGNALS:
    /// With the real time since the last one.
    void due(double seconds);

private:
    void tick();

    QTimer m_timer;
    QElapsedTimer m_clock;
    double m_lastTick = 0;      ///< Seconds on the clock.
    double m_period = 1.0 / 60; ///< Of the display.
};

} // namespace rigsmith::editor
