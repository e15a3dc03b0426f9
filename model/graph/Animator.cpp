#include "model/graph/Animator.h"

#include "model/core/Text.h"

namespace rigsmith::graph {
namespace {

constexpr std::array layers{Layer::FullBody, Layer::UpperBody};

double approach(double value, double target, double most)
{
    return value + std::clamp(target - value, -most, most);
}

} // namespace

void Animator::setGraph(Layer layer, std::shared_ptr<const Graph> graph)
{
    std::optional<Running>& slot = m_layers[size_t(layer)];
    slot.reset();
    if (layer == Layer::FullBody)
        m_airTime.reset();
    if (!graph)
        return;
    constexpr uint32_t seedsApart = 0x9e3779b9;
    Machine started(graph, layer, m_library, m_seed + uint32_t(layer) * seedsApart);
    EngineInputs engine(*graph);
    slot = Running{std::move(graph), std::move(started), std::move(engine)};
    applyUserInputs(*slot);
}

void Animator::updateGraph(Layer layer, std::shared_ptr<const Graph> graph)
{
    std::optional<Running>& slot = m_layers[size_t(layer)];
    std::optional<Running> earlier = std::exchange(slot, std::nullopt);
    const std::optional<double> airTime = m_airTime;
    setGraph(layer, std::move(graph));
    if (earlier && slot) {
        slot->machine.carryOn(std::move(earlier->machine));
        m_airTime = airTime;
    }
}

const Machine* Animator::machine(Layer layer) const
{
    return running(layer) ? &running(layer)->machine : nullptr;
}

void Animator::bind(std::shared_ptr<const pose::Skeleton> skeleton, std::vector<NamedAnimation> clips)
{
    m_layerPose.resize(skeleton ? size_t(skeleton->size()) : 0);
    m_scratch.resize(2 * m_layerPose.size());
    m_library.bind(std::move(skeleton), std::move(clips));
}

Result<> Animator::setInput(const QString& name, const QString& text)
{
    Result<> result = fail(Text::tr("The graph has no input \"%1\".").arg(name));
    for (std::optional<Running>& layer : m_layers) {
        const auto input = layer ? layer->graph->findInput(name) : std::nullopt;
        if (!input)
            continue;
        const Result<> assigned = layer->graph->assign(layer->machine.values(), name, text);
        if (!result)
            result = assigned;
        if (assigned && !layer->graph->inputs[*input].isSignal) {
            m_userInputs.insert(name, text);
            layer->engine.exclude(*input);
        }
    }
    return result;
}

void Animator::releaseInput(const QString& name)
{
    m_userInputs.remove(name);
    for (std::optional<Running>& layer : m_layers) {
        if (const auto input = layer ? layer->graph->findInput(name) : std::nullopt) {
            layer->machine.values()[*input] = layer->graph->inputs[*input].initial;
            layer->engine = EngineInputs(*layer->graph);
            applyUserInputs(*layer);
        }
    }
}

void Animator::applyUserInputs(Running& layer) const
{
    for (auto entry = m_userInputs.cbegin(); entry != m_userInputs.cend(); ++entry) {
        if (layer.graph->assign(layer.machine.values(), entry.key(), entry.value()))
            layer.engine.exclude(*layer.graph->findInput(entry.key()));
    }
}

void Animator::jump()
{
    std::optional<Running>& body = m_layers.front();
    if (!body || !body->engine.jump() || m_airTime)
        return;
    const SetInput& request = *body->engine.jump();
    body->machine.values()[request.input] = request.value;
    if (!body->graph->inputs[request.input].isSignal)
        m_airTime = 0;
}

// In the game, physics ends a jump. Here it ends a fixed time after its state is reached.
void Animator::land(double seconds)
{
    constexpr double flight = 0.6;
    Running& body = *m_layers.front();
    if (body.machine.path().empty())
        *m_airTime += seconds;
    if (*m_airTime < flight)
        return;
    m_airTime.reset();
    if (const auto& request = body.engine.jump()) {
        body.machine.values()[request->input] = body.graph->inputs[request->input].initial;
        applyUserInputs(body);
    }
}

void Animator::restart()
{
    for (const Layer layer : layers)
        setGraph(layer, running(layer) ? running(layer)->graph : nullptr);
    m_movement = {m_movement.steering};
    m_placement = {};
    m_steeredTurn = 0;
    m_higherWeight = 1;
}

void Animator::step(double seconds)
{
    for (std::optional<Running>& layer : m_layers) {
        if (layer) {
            layer->engine.write(*layer->graph, m_movement, layer->machine.values());
            layer->machine.advance(seconds, m_circumstances);
        }
    }
    const Machine* body = machine(Layer::FullBody);
    if (seconds <= 0)
        return;
    constexpr double easing = 0.2; // Seconds, so that neither turning nor a layer starts with a jerk.
    m_higherWeight = approach(m_higherWeight, !body || body->allowsHigherLayers() ? 1 : 0, seconds / easing);
    if (!body)
        return;
    if (m_airTime)
        land(seconds);
    m_steeredTurn = approach(m_steeredTurn, m_movement.steering.turn * steeringTurnSpeed,
                             steeringTurnSpeed * seconds / easing);
    Transform travel = body->channel().mixer().travel();
    travel.rotation *= glm::angleAxis(m_steeredTurn * seconds, unitZ);
    m_placement = m_placement * travel;
    m_placement.rotation = glm::normalize(m_placement.rotation);
    m_movement.velocity = travel.position / seconds;
    m_movement.turnSpeed = signedAngle(unitX, travel.rotation * unitX, unitZ) / seconds;
    m_movement.phase = body->channel().mixer().phase();
}

void Animator::pose(double time, pose::Rig& rig)
{
    const bool goesOn = m_time && (time > *m_time || (time == *m_time && time > 0));
    if (m_time && !goesOn)
        restart();
    step(goesOn ? time - *m_time : 0);
    m_time = time;
    rig.setPlacement(m_placement);
    if (m_library.skeleton() != &rig.skeleton())
        return;

    const std::span<const Transform> rest = rig.skeleton().restLocal();
    const std::span<Transform> local = rig.editLocal();
    if (const Machine* body = machine(Layer::FullBody))
        body->channel().mixer().apply(rest, local, m_scratch);
    if (const Machine* upper = machine(Layer::UpperBody)) {
        std::ranges::copy(local, m_layerPose.begin());
        upper->channel().mixer().apply(rest, m_layerPose, m_scratch);
        for (size_t joint = 0; joint < local.size(); ++joint)
            local[joint] = mix(local[joint], m_layerPose[joint], m_higherWeight);
    }
    for (const std::optional<Running>& layer : m_layers) {
        if (layer)
            addAdditives(layer->machine, local);
    }
}

// What an additive animation adds is its difference from the rest pose.
void Animator::addAdditives(const Machine& machine, std::span<Transform> local)
{
    const std::span<const Transform> rest = m_library.skeleton()->restLocal();
    for (size_t i = 0; i < machine.additives().size(); ++i) {
        const double weight =
            machine.additives()[i].fade * machine.graph().additives[i].weight * m_higherWeight;
        if (weight <= 0)
            continue;
        std::ranges::copy(rest, m_layerPose.begin());
        machine.additives()[i].channel.mixer().apply(rest, m_layerPose, m_scratch);
        for (size_t joint = 0; joint < local.size(); ++joint) {
            const Quat turn = glm::conjugate(rest[joint].rotation) * m_layerPose[joint].rotation;
            local[joint].position += weight * (m_layerPose[joint].position - rest[joint].position);
            local[joint].rotation = glm::normalize(local[joint].rotation * glm::slerp(Quat(), turn, weight));
        }
    }
}

} // namespace rigsmith::graph
