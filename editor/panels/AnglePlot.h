#pragma once

#include "editor/scene/SceneDrawing.h"

#include <QWidget>

namespace rigsmith::editor {

/// The active bone's angles against their limits, over the last few seconds.
class AnglePlot : public QWidget {
    Q_OBJECT

public:
    struct Sample {
        double time;
        std::vector<solve::Guides::Gauge> gauges;
        std::vector<solve::Guides::Gauge> ghostGauges = {}; ///< Of the same bone, while there is a ghost.
    };

    AnglePlot(Workspace& workspace, const Preview& preview, const SceneDrawing& drawing,
              QWidget* parent = nullptr);

    const std::deque<Sample>& samples() const { return m_samples; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void record();
    void clear();

    const Preview& m_preview;
    const SceneDrawing& m_drawing;
    std::deque<Sample> m_samples;
};

} // namespace rigsmith::editor
