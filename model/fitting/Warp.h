#pragma once

#include "model/core/Transform.h"

#include <algorithm>

namespace rigsmith::fitting {

/// How the space around one bone is carried from a model to the game's skeleton: scaled, turned and moved,
/// and then pulled. The pull grows from nothing at `origin` to all of it at the end of `reach`, and stays the
/// same beyond, so that what lies past a stretched bone keeps its shape.
struct Warp {
    Vec3 origin{0}; ///< In the model.
    Vec3 place{0};  ///< Where `origin` goes.
    Quat turn{1, 0, 0, 0};
    double scale = 1;
    Vec3 reach{0}; ///< In the model. Zero where there is no pull.
    Vec3 pull{0};  ///< In the game's space.

    Vec3 operator()(const Vec3& point) const
    {
        return place + turn * ((point - origin) * scale) + pull * std::clamp(shareAt(point), 0.0, 1.0);
    }

    /// What becomes of a short step from `point`.
    glm::dmat3 slopeAt(const Vec3& point) const
    {
        const glm::dmat3 even = glm::mat3_cast(turn) * scale;
        const double share = shareAt(point);
        return share > 0 && share < 1 ? even + glm::outerProduct(pull, reach / glm::dot(reach, reach)) : even;
    }

    /// Sets the pull that takes `end`, in the model, to `target`.
    void pullTo(const Vec3& end, const Vec3& target)
    {
        reach = end - origin;
        pull = target - place - turn * (reach * scale);
    }

private:
    double shareAt(const Vec3& point) const
    {
        const double squared = glm::dot(reach, reach);
        return squared > 1e-14 ? glm::dot(point - origin, reach) / squared : 0;
    }
};

} // namespace rigsmith::fitting
