#include "model/pose/Motions.h"

#include "model/core/Text.h"
#include "model/pose/Gait.h"

namespace rigsmith::pose {
namespace {

/// A motion as one function of time.
class Scripted final : public Animation {
public:
    struct Moment {
        Transform travel;
        std::optional<Stance> stance; ///< Nothing leaves the rest pose.
        Transform jolt;               ///< Of the root, about its own position.
    };

    Scripted(const Skeleton& skeleton, double duration, std::function<Moment(double)> script)
        : m_gait(skeleton), m_duration(duration), m_script(std::move(script))
    {
    }

    double duration() const override { return m_duration; }
    Transform travel(double time) const override { return m_script(time).travel; }

    void sample(double time, std::span<Transform> local) const override
    {
        const Moment moment = m_script(time);
        if (moment.stance)
            m_gait.pose(*moment.stance, local);
        if (!local.empty())
            local[0] = {local[0].position + moment.jolt.position, moment.jolt.rotation * local[0].rotation};
    }

private:
    Gait m_gait;
    double m_duration;
    std::function<Moment(double)> m_script;
};

using Moment = Scripted::Moment;

/// The integral of glm::smoothstep(from, to, t) from 0 to `time`.
double rampArea(double from, double to, double time)
{
    const double u = std::clamp((time - from) / (to - from), 0.0, 1.0);
    return (to - from) * (u * u * u - u * u * u * u / 2) + std::max(time - to, 0.0);
}

constexpr double startStopSeconds = 4;

Moment startStop(double time, double speed)
{
    const auto covered = [](double t) { return rampArea(0.5, 1.1, t) - rampArea(2.5, 2.8, t); };
    const double t = std::fmod(time, startStopSeconds);
    const double rising = glm::smoothstep(0.5, 1.1, t);
    const double falling = glm::smoothstep(2.5, 2.8, t);
    const double distance = std::floor(time / startStopSeconds) * covered(startStopSeconds) + covered(t);
    return {{unitX * (speed * distance)},
            Stance{2 * pi * Gait::cadence(speed) * t, speed * (rising - falling), 0,
                   0.8 * (rising * (1 - rising) - falling * (1 - falling))}};
}

/// Round a circle to the left, a whole number of strides to the lap.
Moment circling(double time, double speed, double lapSeconds)
{
    const double turnRate = 2 * pi / lapSeconds;
    const double radius = speed / turnRate;
    const double heading = turnRate * time;
    return {
        {{radius * std::sin(heading), radius * (1 - std::cos(heading)), 0}, glm::angleAxis(heading, unitZ)},
        Stance{2 * pi * Gait::cadence(speed) * time, speed},
        {{}, glm::angleAxis(-0.5 * std::atan(speed * turnRate / 9.81), unitX)}};
}

constexpr double jumpSeconds = 1.8;

Moment jumping(double time)
{
    constexpr double takeOff = 0.5;
    constexpr double flight = 0.6;
    const double t = std::fmod(time, jumpSeconds);
    const double aloft = std::clamp(t - takeOff, 0.0, flight);
    const auto dip = [t](double from, double deepest, double to) {
        return glm::smoothstep(from, deepest, t) - glm::smoothstep(deepest, to, t);
    };
    const double crouch =
        dip(0, 0.35, takeOff + 0.05) + 0.9 * dip(takeOff + flight - 0.08, takeOff + flight + 0.15, 1.7);
    return {{}, Stance{0, 0, crouch}, {unitZ * (9.81 / 2 * aloft * (flight - aloft))}};
}

Moment shaking(double time)
{
    const auto wave = [time](double hertz) { return std::sin(2 * pi * hertz * time); };
    return {
        {}, {}, {{0.04 * wave(1.5), 0.07 * wave(2), 0.02 * wave(3)}, glm::angleAxis(0.45 * wave(1), unitZ)}};
}

} // namespace

std::span<const MotionInfo> allMotions()
{
    static const std::vector<MotionInfo> motions{
        {Motion::Still, "still", Text::tr("Still"), 0},
        {Motion::Glide, "glide", Text::tr("Glide"), 1},
        {Motion::Walk, "walk", Text::tr("Walk"), 1.4},
        {Motion::Run, "run", Text::tr("Run"), 4},
        {Motion::StartStop, "start-stop", Text::tr("Start and stop"), 4},
        {Motion::Turn, "turn", Text::tr("Turn"), 2.5},
        {Motion::Jump, "jump", Text::tr("Jump"), 0},
        {Motion::Shake, "shake", Text::tr("Shake"), 0},
    };
    return motions;
}

const MotionInfo& infoOf(Motion motion)
{
    return *std::ranges::find(allMotions(), motion, &MotionInfo::motion);
}

std::optional<Motion> motionWithKey(const QString& key)
{
    for (const MotionInfo& info : allMotions()) {
        if (key == QLatin1String(info.key))
            return info.motion;
    }
    return std::nullopt;
}

std::shared_ptr<const Animation> makeMotion(Motion motion, const Skeleton& skeleton,
                                            std::optional<double> givenSpeed)
{
    const double speed = givenSpeed.value_or(infoOf(motion).usualSpeed);
    const double stride = 1 / Gait::cadence(speed);
    const auto scripted = [&](double duration, std::function<Moment(double)> script) {
        return std::make_shared<Scripted>(skeleton, duration, std::move(script));
    };
    switch (motion) {
    case Motion::Glide: return scripted(1, [=](double time) { return Moment{{unitX * (speed * time)}}; });
    case Motion::Walk:
    case Motion::Run:
        return scripted(stride, [=](double time) {
            return Moment{{unitX * (speed * time)}, Stance{2 * pi * time / stride, speed}};
        });
    case Motion::StartStop:
        return scripted(startStopSeconds, [=](double time) { return startStop(time, speed); });
    case Motion::Turn:
        return scripted(4 * stride, [=](double time) { return circling(time, speed, 4 * stride); });
    case Motion::Jump: return scripted(jumpSeconds, jumping);
    case Motion::Shake: return scripted(2, shaking);
    case Motion::Still: break;
    }
    return scripted(1, [](double) { return Moment{}; });
}

} // namespace rigsmith::pose
