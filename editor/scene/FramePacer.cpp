#include "editor/scene/FramePacer.h"

#include <cmath>
#include <utility>

namespace rigsmith::editor {
namespace {

double secondsOn(const QElapsedTimer& clock)
{
    return double(clock.nsecsElapsed()) / 1e9;
}

int millisecondsIn(double seconds)
{
    return int(std::lround(seconds * 1000));
}

} // namespace

FramePacer::FramePacer()
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &FramePacer::tick);
}

void FramePacer::start()
{
    m_clock.start();
    m_lastTick = 0;
    m_timer.start(millisecondsIn(m_period));
}

void FramePacer::frameShown(double refreshRate)
{
    if (refreshRate >= 20)
        m_period = 1 / refreshRate;
    if (!m_timer.isActive())
        return;
    // A picture that is back early did not wait for the display. Following it would only heat the computer.
    const double passed = secondsOn(m_clock) - m_lastTick;
    m_timer.start(passed >= m_period / 2 ? 0 : millisecondsIn(m_period - passed));
}

void FramePacer::tick()
{
    const double now = secondsOn(m_clock);
    const double former = std::exchange(m_lastTick, now);
    // Late enough for the display to come first.
    m_timer.start(millisecondsIn(1.5 * m_period));
    Q_EMIT due(now - former);
}

} // namespace rigsmith::editor
