#include "model/graph/Moves.h"

#include "model/pose/Gait.h"
#include "model/pose/Motions.h"

#include <array>

namespace rigsmith::graph {
namespace {

using pose::Gait;
using pose::Stance;

struct Moment {
    Stance stance;
    double distance = 0; ///< Metres forward.
    double height = 0;
};

/// A whole-body move, with the arms hanging where a standing gait would leave them as modelled.
class Move final : public pose::Animation {
public:
    using Script = Moment (*)(double seconds);

    Move(const pose::Skeleton& skeleton, double duration, Script script)
        : m_gait(skeleton), m_duration(duration), m_script(script)
    {
        std::vector<Transform> walking(skeleton.restLocal().begin(), skeleton.restLocal().end());
        m_gait.pose({.speed = hangingSpeed}, walking);
        for (const char* name : {"LeftArm", "RightArm", "LeftForeArm", "RightForeArm"}) {
            if (const int joint = skeleton.find(QString(name)); joint >= 0)
                m_hanging.emplace_back(joint, walking[joint].rotation);
        }
    }

    double duration() const override { return m_duration; }

    Transform travel(double time) const override
    {
        const double cycles = std::floor(time / m_duration);
        return {unitX *
                (cycles * m_script(m_duration).distance + m_script(time - cycles * m_duration).distance)};
    }

    void sample(double time, std::span<Transform> local) const override
    {
        const Moment moment = m_script(std::fmod(time, m_duration));
        m_gait.pose(moment.stance, local);
        const double standing = 1 - glm::smoothstep(0.8, 2 * hangingSpeed, moment.stance.speed);
        for (const auto& [joint, rotation] : m_hanging)
            local[joint].rotation = glm::slerp(local[joint].rotation, rotation, standing);
        if (!local.empty())
            local[0].position.z += moment.height;
    }

private:
    static constexpr double hangingSpeed = 1.2;

    Gait m_gait;
    double m_duration;
    Script m_script;
    std::vector<std::pair<int, Quat>> m_hanging;
};

/// Raises the right arm and shakes it. Nothing else moves, so it suits an upper-body graph.
class Wave final : public pose::Animation {
public:
    explicit Wave(const pose::Skeleton& skeleton) : m_arm(skeleton.find(QString("RightArm")))
    {
        if (m_arm >= 0)
            m_forward = glm::conjugate(skeleton.restGlobal()[m_arm].rotation) * unitX;
    }

    double duration() const override { return 2; }
    Transform travel(double) const override { return {}; }

    void sample(double time, std::span<Transform> local) const override
    {
        const double t = std::fmod(time, duration());
        const double raised = glm::smoothstep(0.0, 0.4, t) - glm::smoothstep(1.6, 2.0, t);
        if (m_arm >= 0)
            local[m_arm].rotation *= glm::angleAxis(-raised * (1.7 + 0.25 * std::sin(5 * pi * t)), m_forward);
    }

private:
    int m_arm;
    Vec3 m_forward;
};

constexpr double runSpeed = 4;

Moment breathing(double t)
{
    const double breath = 0.5 - 0.5 * std::cos(2 * pi * t / 4);
    return {{.crouch = 0.04 * breath, .lean = -0.03 * breath}};
}

/// From a run, at an even deceleration.
Moment stopping(double t)
{
    constexpr double braking = 0.35;
    const double u = std::min(t / braking, 1.0);
    const double brace = glm::smoothstep(0.0, 0.25, t) - glm::smoothstep(0.3, 0.7, t);
    const double distance = runSpeed * braking * (u - u * u / 2);
    return {{2 * pi * Gait::cadence(runSpeed) * distance / runSpeed, runSpeed * (1 - u), 0.45 * brace,
             -0.3 * brace},
            distance};
}

/// Small steps on the spot. Steering does the turning.
template <int Side>
Moment stepping(double t)
{
    return {{.phase = Side * 2 * pi * t, .speed = 0.5}};
}

Moment leaping(double t)
{
    constexpr double flight = 0.6;
    const double aloft = std::min(t, flight);
    const double landing = glm::smoothstep(0.55, 0.7, t) - glm::smoothstep(0.7, 0.9, t);
    return {{pi / 2 + pi * glm::smoothstep(0.45, 0.9, t), runSpeed, 0.4 * landing},
            runSpeed * t,
            9.81 / 2 * aloft * (flight - aloft)};
}

struct MoveInfo {
    const char* name;
    double duration;
    Move::Script script;
};

constexpr std::array<MoveInfo, 5> moves{{{"idle", 4, breathing},
                                         {"stop", 0.7, stopping},
                                         {"turn-left", 1, stepping<1>},
                                         {"turn-right", 1, stepping<-1>},
                                         {"leap", 0.9, leaping}}};

} // namespace

const QStringList& builtInAnimations()
{
    static const QStringList names = [] {
        QStringList all{"wave"};
        for (const MoveInfo& move : moves)
            all.append(move.name);
        for (const pose::MotionInfo& motion : pose::allMotions())
            all.append(motion.key);
        all.sort();
        return all;
    }();
    return names;
}

std::shared_ptr<const pose::Animation> makeBuiltIn(const QString& name, const pose::Skeleton& skeleton)
{
    for (const MoveInfo& move : moves) {
        if (name == QLatin1String(move.name))
            return std::make_shared<Move>(skeleton, move.duration, move.script);
    }
    if (name == u"wave")
        return std::make_shared<Wave>(skeleton);
    const auto motion = pose::motionWithKey(name);
    return motion ? pose::makeMotion(*motion, skeleton) : nullptr;
}

} // namespace rigsmith::graph
