#include "viewport/Sketch.h"

namespace rigsmith::viewport {

void Sketch::line(const Vec3& from, const Vec3& to, const Color& color, double width)
{
    gradientLine(from, to, color, color, width);
}

void Sketch::gradientLine(const Vec3& from, const Vec3& to, const Color& fromColor, const Color& toColor,
                          double width)
{
    m_lines.push_back({from, to, fromColor, toColor, float(width)});
}

void Sketch::polyline(std::span<const Vec3> points, const Color& color, double width)
{
    for (size_t i = 1; i < points.size(); ++i)
        line(points[i - 1], points[i], color, width);
}

void Sketch::triangle(const Vertex& a, const Vertex& b, const Vertex& c)
{
    m_triangles.insert(m_triangles.end(), {a, b, c});
}

void Sketch::fan(const Vec3& apex, std::span<const Vec3> rim, const Color& color)
{
    for (size_t i = 1; i < rim.size(); ++i)
        triangle({apex, color}, {rim[i - 1], color}, {rim[i], color});
}

void Sketch::disc(const Vec3& centre, const Vec3& normal, double radius, const Color& color)
{
    fan(centre, arcPoints(centre, normal, perpendicularTo(normal) * radius, 0, 2 * pi, 24), color);
}

} // namespace rigsmith::viewport
