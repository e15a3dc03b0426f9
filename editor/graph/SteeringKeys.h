#pragma once

#include <QObject>
#include <QSet>

namespace rigsmith::graph {
class Animator;
}

namespace rigsmith::editor {

/// An event filter that steers with the arrow keys, runs with Shift and jumps with J.
class SteeringKeys : public QObject {
public:
    explicit SteeringKeys(graph::Animator& animator) : m_animator(animator) {}

    /// While it is off, it lets every key through.
    void setEnabled(bool enabled);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void steer(bool runs);

    graph::Animator& m_animator;
    QSet<int> m_held;
    bool m_isEnabled = false;
};

} // namespace rigsmith::editor
