#pragma once

#include "model/core/Transform.h"

#include <algorithm>

namespace rigsmith::tuning {

/// What a point's places, one a frame, say about its motion. Metres.
class Track {
public:
    void add(const Vec3& place)
    {
        const Vec3 step = place - m_last;
        const Vec3 change = step - m_lastStep;
        // A swing speeds up one way for many frames. A buzz changes its mind in each.
        if (m_count >= 3)
            m_reversals += std::sqrt(std::max(-glm::dot(change, m_lastChange), 0.0));
        m_last = place;
        m_lastStep = step;
        m_lastChange = change;
        m_sum += place;
        m_squares += glm::dot(place, place);
        ++m_count;
    }

    /// The root mean square distance from its mean place.
    double spread() const
    {
        const Vec3 mean = m_sum / m_count;
        return std::sqrt(std::max(m_squares / m_count - glm::dot(mean, mean), 0.0));
    }
    double buzz() const { return m_reversals / m_count; }

private:
    double m_count = 0;
    Vec3 m_sum;
    double m_squares = 0;
    Vec3 m_last;
    Vec3 m_lastStep;
    Vec3 m_lastChange;
    double m_reversals = 0;
};

} // namespace rigsmith::tuning
