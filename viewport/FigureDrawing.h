#pragma once

#include "viewport/Figure.h"
#include "viewport/Frame.h"

namespace rigsmith::viewport {

struct DisplayOptions {
    bool grid = true;
    bool allNames = false;
    bool boneAxes = false;
    bool sticks = false;
};

/// By index into the figure.
struct Highlights {
    std::vector<int> selected; ///< The last is the active one.
    int hovered = -1;
};

BoneShape shapeOf(const Figure& figure, int bone, const Color& color);

void drawFigure(Frame& frame, const Figure& figure, const Highlights& highlights,
                const DisplayOptions& options);

} // namespace rigsmith::viewport
