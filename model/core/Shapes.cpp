#include "model/core/Shapes.h"

#include <algorithm>
#include <utility>

namespace rigsmith {

std::vector<Vec3> arcPoints(const Vec3& centre, const Vec3& axis, const Vec3& spoke, double from, double to,
                            int perTurn)
{
    const double sweep = std::isfinite(to - from) ? std::clamp(to - from, -2 * pi, 2 * pi) : 0;
    const int steps = std::max(1, int(std::ceil(std::abs(sweep) / (2 * pi) * perTurn - 1e-9)));
    const Quat step = glm::angleAxis(sweep / steps, axis);
    Vec3 arm = glm::angleAxis(from, axis) * spoke;
    std::vector<Vec3> points(size_t(steps) + 1);
    for (Vec3& point : points)
        point = centre + std::exchange(arm, step * arm);
    return points;
}

} // namespace rigsmith
