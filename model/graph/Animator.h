#pragma once

#include "model/graph/EngineInputs.h"
#include "model/graph/Machine.h"

#include <array>

namespace rigsmith::graph {

/// Moves a rig by a full-body graph, with an upper-body graph laid over it. Either may be absent.
/// The same seed, inputs and times give the same poses. A step allocates only to word a new problem.
class Animator final : public pose::Animator {
public:
    explicit Animator(uint32_t seed = 1) : m_seed(seed) {}
    Q_DISABLE_COPY_MOVE(Animator)
    ~Animator() override = default;

    /// Starts the layer afresh. Null removes it.
    void setGraph(Layer layer, std::shared_ptr<const Graph> graph);
    /// For an edited version of the layer's graph: it goes on in the same state.
    void updateGraph(Layer layer, std::shared_ptr<const Graph> graph);
    /// Null for a layer without a graph.
    const Machine* machine(Layer layer) const;

    /// State, time and place stay. Until it is bound to a rig's own skeleton, it leaves that rig at rest.
    void bind(std::shared_ptr<const pose::Skeleton> skeleton, std::vector<NamedAnimation> clips = {});
    Library& library() { return m_library; }

    /// Sets the input in each layer that has it and takes the value; empty text is "not set". It lasts
    /// through a restart, and the preview no longer supplies it. A signal is only raised.
    Result<> setInput(const QString& name, const QString& text);
    /// Back to its default, or to what the preview supplies.
    void releaseInput(const QString& name);
    bool isSetByUser(const QString& name) const { return m_userInputs.contains(name); }
    bool isSupplied(Layer layer, int input) const
    {
        return running(layer) && running(layer)->engine.supplies(input);
    }

    void steer(const Steering& steering) { m_movement.steering = steering; }
    const Steering& steering() const { return m_movement.steering; }
    void jump();
    Circumstances& circumstances() { return m_circumstances; }

    void pose(double time, pose::Rig& rig) override;

private:
    struct Running {
        std::shared_ptr<const Graph> graph;
        Machine machine;
        EngineInputs engine;
    };

    const std::optional<Running>& running(Layer layer) const { return m_layers[size_t(layer)]; }
    void applyUserInputs(Running& layer) const;
    void restart();
    void step(double seconds);
    void land(double seconds);
    void addAdditives(const Machine& machine, std::span<Transform> local);

    uint32_t m_seed;
    Library m_library;
    std::array<std::optional<Running>, 2> m_layers;
    QMap<QString, QString> m_userInputs;
    Circumstances m_circumstances;
    Movement m_movement;
    Transform m_placement;
    std::optional<double> m_time;
    std::optional<double> m_airTime; ///< Of a jump that is an action, and so has to be ended.
    double m_steeredTurn = 0;        ///< Radians a second.
    double m_higherWeight = 1;       ///< Of the upper body and the additives.
    std::vector<Transform> m_layerPose;
    std::vector<Transform> m_scratch;
};

} // namespace rigsmith::graph
