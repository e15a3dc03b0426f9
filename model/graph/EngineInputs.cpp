#include "model/graph/EngineInputs.h"

#include "model/pose/Motions.h"

namespace rigsmith::graph {
namespace {

enum class Measure { Speed, GroundSpeed, Right, Forward, Up, Direction, TurnSpeed, PseudoSpeed, Phase };

struct Row {
    const char* name;
    Measure measure;
    bool isRequested;
};

using enum Measure;

constexpr Row rows[]{
    {"ActualMoveSpeed", Speed, false},
    {"RequestedMoveSpeed", Speed, true},
    {"ActualMoveSpeedLH", GroundSpeed, false},
    {"RequestedMoveSpeedLH", GroundSpeed, true},
    {"ActualMoveSpeedLX", Right, false},
    {"RequestedMoveSpeedLX", Right, true},
    {"ActualMoveSpeedLY", Forward, false},
    {"RequestedMoveSpeedLY", Forward, true},
    {"ActualMoveSpeedLZ", Up, false},
    {"RequestedMoveSpeedLZ", Up, true},
    {"ActualMoveDir4LH", Direction, false},
    {"RequestedMoveDir4LH", Direction, true},
    {"ActualTurnSpeedLZ", TurnSpeed, false},
    {"RequestedTurnSpeedLZ", TurnSpeed, true},
    {"DesiredTurnSpeed", TurnSpeed, true},
    {"PseudoSpeed", PseudoSpeed, true},
    {"AnimPhase", Phase, false},
};

bool isRunning(const Steering& steering)
{
    return steering.runs && steering.forward > 0;
}

Movement requestOf(const Steering& steering)
{
    const double speed =
        pose::infoOf(isRunning(steering) ? pose::Motion::Run : pose::Motion::Walk).usualSpeed;
    return {steering, unitX * (steering.forward * speed), steering.turn * steeringTurnSpeed};
}

QLatin1String directionOf(const Vec3& velocity)
{
    if (std::hypot(velocity.x, velocity.y) < 0.05)
        return QLatin1String("Idle");
    if (std::abs(velocity.x) >= std::abs(velocity.y))
        return QLatin1String(velocity.x > 0 ? "Fwd" : "Bwd");
    return QLatin1String(velocity.y > 0 ? "Lft" : "Rgt");
}

// The engine's characters face +Y, with X to their right.
double amountOf(Measure measure, const Movement& movement)
{
    switch (measure) {
    case Speed: return glm::length(movement.velocity);
    case GroundSpeed: return std::hypot(movement.velocity.x, movement.velocity.y);
    case Right: return -movement.velocity.y;
    case Forward: return movement.velocity.x;
    case Up: return movement.velocity.z;
    case TurnSpeed: return movement.turnSpeed;
    case PseudoSpeed: return isRunning(movement.steering) ? 1 : 0.4 * std::abs(movement.steering.forward);
    case Phase:
    case Direction: break;
    }
    return movement.phase;
}

} // namespace

EngineInputs::EngineInputs(const Graph& graph)
{
    for (size_t row = 0; row < std::size(rows); ++row) {
        const auto input = graph.findInput(rows[row].name);
        if (input && (graph.inputs[*input].kind == Input::Kind::Key) == (rows[row].measure == Direction))
            m_supplied.emplace_back(*input, row);
    }
    for (const char* name : {"Signal", "Action"}) {
        const auto input = graph.findInput(name);
        for (qsizetype key = 0; input && !m_jump && key < graph.inputs[*input].keys.size(); ++key) {
            if (graph.inputs[*input].keys[key].startsWith(u"jump", Qt::CaseInsensitive))
                m_jump = SetInput{*input, float(key)};
        }
    }
}

bool EngineInputs::supplies(int input) const
{
    return std::ranges::any_of(m_supplied, [input](const auto& entry) { return entry.first == input; });
}

void EngineInputs::exclude(int input)
{
    std::erase_if(m_supplied, [input](const auto& entry) { return entry.first == input; });
}

void EngineInputs::write(const Graph& graph, const Movement& movement, std::span<InputValue> values) const
{
    const Movement request = requestOf(movement.steering);
    for (const auto& [index, row] : m_supplied) {
        const Input& input = graph.inputs[index];
        const Movement& source = rows[row].isRequested ? request : movement;
        if (rows[row].measure == Direction) {
            const auto key = std::ranges::find_if(input.keys, [&](const QString& each) {
                return each.compare(directionOf(source.velocity), Qt::CaseInsensitive) == 0;
            });
            values[index] = key == input.keys.end() ? InputValue() : float(key - input.keys.begin());
            continue;
        }
        const double amount = amountOf(rows[row].measure, source) + 0.0; // Adding 0 takes the sign off -0.
        values[index] = std::clamp(float(input.kind == Input::Kind::Integer ? std::round(amount) : amount),
                                   input.min, input.max);
    }
}

} // namespace rigsmith::graph
