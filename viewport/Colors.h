#pragma once

#include <QColor>

#include <glm/glm.hpp>

#include <array>

namespace rigsmith::viewport {

/// Red, green, blue and opacity, not premultiplied.
using Color = glm::vec4;

inline Color toColor(const QColor& color)
{
    return {color.redF(), color.greenF(), color.blueF(), color.alphaF()};
}

inline Color faded(const Color& color, double opacity)
{
    return {color.r, color.g, color.b, color.a * float(opacity)};
}

struct Colors {
    Color skyTop, skyBottom, grid, shadow;
    Color bone, driven, path, dimmed, selected, active, hover;
    Color mesh;
    Color label, labelHalo;
    std::array<Color, 3> axes;
};

} // namespace rigsmith::viewport
