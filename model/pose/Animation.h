#pragma once

#include "model/pose/Rig.h"

namespace rigsmith::pose {

/// Movement as a function of time, made for one skeleton: a built-in motion or a clip. It holds no state.
/// Times are seconds from 0; past duration() it repeats, and goes on travelling. No call allocates.
class Animation {
public:
    virtual ~Animation() = default;

    /// Of one cycle. Above 0.
    virtual double duration() const = 0;
    /// Poses on the spot. `local` comes in as the rest pose, and joints that do not move are left alone.
    virtual void sample(double time, std::span<Transform> local) const = 0;
    /// How far the character has moved and turned over the ground since time 0.
    virtual Transform travel(double time) const = 0;
};

/// What moves a rig in the preview before the physics does. Unlike an Animation it may hold state.
class Animator {
public:
    virtual ~Animator() = default;

    /// `rig` comes in at rest; sets its placement and locals for `time`, and need not compose.
    /// Times rise by one fixed step a call. The same time again, as after an edit, gives the same
    /// pose. An earlier one, or 0, starts afresh from there.
    virtual void pose(double time, Rig& rig) = 0;
};

/// Plays one animation.
class Player final : public Animator {
public:
    /// Without `loops` it holds the last moment.
    explicit Player(std::shared_ptr<const Animation> animation, bool loops = true)
        : m_animation(std::move(animation)), m_loops(loops)
    {
    }

    void pose(double time, Rig& rig) override
    {
        const double at = m_loops ? time : std::min(time, m_animation->duration() * (1 - 1e-9));
        m_animation->sample(at, rig.editLocal());
        rig.setPlacement(m_animation->travel(at));
    }

private:
    std::shared_ptr<const Animation> m_animation;
    bool m_loops;
};

} // namespace rigsmith::pose
