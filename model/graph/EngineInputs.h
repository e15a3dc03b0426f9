#pragma once

#include "model/core/Transform.h"
#include "model/graph/Graph.h"

namespace rigsmith::graph {

/// What the user's keys ask for.
struct Steering {
    int forward = 0; ///< -1 is backwards.
    int turn = 0;    ///< 1 is left.
    bool runs = false;

    bool operator==(const Steering&) const = default;
};

/// What the preview knows of the character's movement.
struct Movement {
    Steering steering;
    Vec3 velocity;        ///< Metres a second, with X forward and Y to the character's left.
    double turnSpeed = 0; ///< Radians a second to the left.
    double phase = 0;     ///< Of the full body's animation.
};

/// Radians a second, at which steering turns the character.
inline constexpr double steeringTurnSpeed = 2.5;

/// The inputs of one graph that the game's engine would supply, and the preview does.
class EngineInputs {
public:
    explicit EngineInputs(const Graph& graph);

    bool supplies(int input) const;
    /// Leaves an input alone from now on, since the user has set it.
    void exclude(int input);
    /// Allocates nothing.
    void write(const Graph& graph, const Movement& movement, std::span<InputValue> values) const;

    /// The input and key that ask for a jump: a key of Signal, or else of Action, that starts with "jump".
    const std::optional<SetInput>& jump() const { return m_jump; }

private:
    std::vector<std::pair<int, size_t>> m_supplied; ///< An input, and its row in the table.
    std::optional<SetInput> m_jump;
};

} // namespace rigsmith::graph
