#pragma once

#include "model/core/Shapes.h"
#include "viewport/Colors.h"

#include <QString>

#include <span>
#include <vector>

namespace rigsmith::viewport {

/// Lines and flat triangles, gathered so that any number of them takes two draw calls.
/// Widths are in logical pixels.
class Sketch {
public:
    struct Line {
        glm::vec3 from, to;
        Color fromColor, toColor;
        float width;
    };
    struct Vertex {
        glm::vec3 position;
        Color color;
    };

    void line(const Vec3& from, const Vec3& to, const Color& color, double width = 1.2);
    void gradientLine(const Vec3& from, const Vec3& to, const Color& fromColor, const Color& toColor,
                      double width = 1);
    void polyline(std::span<const Vec3> points, const Color& color, double width = 1.2);
    void triangle(const Vertex& a, const Vertex& b, const Vertex& c);
    /// Fills between `apex` and each pair of neighbours in `rim`.
    void fan(const Vec3& apex, std::span<const Vec3> rim, const Color& color);
    void disc(const Vec3& centre, const Vec3& normal, double radius, const Color& color);

    const std::vector<Line>& lines() const { return m_lines; }
    const std::vector<Vertex>& triangles() const { return m_triangles; }

private:
    std::vector<Line> m_lines;
    std::vector<Vertex> m_triangles;
};

/// Text at a pixel.
struct Label {
    enum class Align { Left, Centre };

    QString text;
    Vec2 anchor; ///< At the middle of its height.
    Color color;
    Align align = Align::Left;
    bool mayBeHidden = false; ///< Where it would cover an earlier one.
    bool hasHalo = true;
};

} // namespace rigsmith::viewport
