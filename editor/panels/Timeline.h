#pragma once

#include "editor/scene/Preview.h"

#include <QWidget>

class QSlider;

namespace rigsmith::editor {

class Actions;

/// Scrubs through the playing clip. It is hidden while the motion is no clip.
class Timeline : public QWidget {
    Q_OBJECT

public:
    Timeline(Preview& preview, Actions& actions, QWidget* parent = nullptr);

private:
    void showTime();

    Preview& m_preview;
    QSlider* m_slider;
};

} // namespace rigsmith::editor
