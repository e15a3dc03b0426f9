#pragma once

#include "editor/porting/Actor.h"
#include "model/solve/Simulation.h"
#include "viewport/View.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QComboBox;

namespace rigsmith::editor {

/// A textured character in a built-in motion, with a choice of motion and of the side to look from. It is
/// apart from the scene on show, and runs only while it is visible.
class RunningView : public QWidget {
    Q_OBJECT

public:
    /// A line over the character.
    struct Strand {
        /// Each point where it is at rest, with the joint that carries it.
        std::vector<std::pair<int, Vec3>> points;
        QColor color;
        double width = 1.5;
    };

    RunningView();
    ~RunningView() override;

    /// The motion goes on. Null empties the view.
    void setActor(std::shared_ptr<const Actor> actor);
    /// Their joints are the actor's, and another actor removes them.
    void setStrands(std::vector<Strand> strands);
    void setCaption(const QString& caption);

    const viewport::View& view() const { return m_view; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void restart(solve::Simulation::Continuity continuity);
    void frameAll();
    void advance();
    void redraw();

    viewport::View m_view;
    QWidget* m_canvas;
    QComboBox* m_motion;
    std::shared_ptr<const Actor> m_actor;
    std::optional<solve::Simulation> m_simulation;
    std::vector<Strand> m_strands;
    QString m_caption;
    solve::FrameClock m_clock;
    QTimer m_timer;
    QElapsedTimer m_realTime;
};

} // namespace rigsmith::editor
