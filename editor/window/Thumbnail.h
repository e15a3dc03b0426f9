#pragma once

#include "model/examples/Examples.h"

#include <QWidget>

namespace rigsmith::editor {

/// A picture of an example's meshes. It needs no OpenGL, and is made once the window is up.
class Thumbnail final : public QWidget {
public:
    explicit Thumbnail(const examples::Example& example);

private:
    void paintEvent(QPaintEvent* event) override;

    std::vector<examples::ModelFile> (*m_models)();
    QImage m_picture;
    bool m_isOrdered = false;
};

} // namespace rigsmith::editor
