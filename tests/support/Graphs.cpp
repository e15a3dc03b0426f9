#include "tests/support/Graphs.h"

namespace rigsmith::test {
namespace {

class Marker final : public pose::Animation {
public:
    Marker(double duration, int joint, double mark, double speed)
        : m_duration(duration), m_joint(joint), m_mark(mark), m_speed(speed)
    {
    }

    double duration() const override { return m_duration; }
    void sample(double time, std::span<Transform> local) const override
    {
        local[m_joint].position = {m_mark, time, 0};
    }
    Transform travel(double time) const override { return {unitX * (m_speed * time)}; }

private:
    double m_duration;
    int m_joint;
    double m_mark;
    double m_speed;
};

} // namespace

QString graphText(const QString& states, const QString& links, const QString& more)
{
    return QString(R"(<AnimationSetup version="1.5">
 <Inputs>
  <FloatState name="Speed" priority="50" min="0" max="10"/>
  <KeyState name="Action" priority="60" defaultValue="a"><Key value="a"/><Key value="b"/><Key value="c"/></KeyState>
  <KeyState name="Signal" priority="70" signalled="1" defaultValue="none"><Key value="none"/><Key value="go"/></KeyState>
  <KeyState name="Item" priority="40"><Key value="rifle"/><Key value="pistol"/></KeyState>
  <IntegerState name="Count" priority="40" min="0" max="9"/>
 </Inputs>
 <States>%1
 </States>
 <Transitions>%2
 </Transitions>%3
</AnimationSetup>
)")
        .arg(states, links, more);
}

QString stateText(const QString& id, const QString& criteria, const QString& animation,
                  const QString& details, const QString& attributes, const QString& children)
{
    return QString("\n  <State id='%1' %2><SelectWhen>%3</SelectWhen><NodeDetails %4/>"
                   "<ParameterizedData animationName='%5'/>%6</State>")
        .arg(id, attributes, criteria, details, animation.toHtmlEscaped(), children);
}

QString hubText(const QString& id, const QString& attributes)
{
    return stateText(id, {}, {}, {}, "allowSelect='0' " + attributes);
}

QString linkText(const QString& from, const QString& to, const QString& attributes)
{
    return QString("\n  <Link from='%1' to='%2' %3/>").arg(from, to, attributes);
}

QString onAction(const QString& key)
{
    return QString("<Action value='%1'/>").arg(key);
}

xml::Document graphFrom(const QString& text)
{
    return must(graph::parseGraph(text.toUtf8()));
}

std::shared_ptr<const graph::Graph> compiled(const QString& text)
{
    return graph::compile(graphFrom(text));
}

QString messagesOf(const std::vector<graph::Problem>& problems)
{
    QStringList lines;
    for (const graph::Problem& problem : problems)
        lines.append(QString::number(problem.line) + ": " + problem.message);
    return lines.join('\n');
}

Stage::Stage(const QString& text, uint32_t seed) : animator(seed)
{
    animator.setGraph(graph::Layer::FullBody, compiled(text));
    rebind(0);
    pose();
}

void Stage::rebind(int extraJoints)
{
    std::vector<pose::Joint> joints{{"Root"}};
    joints.resize(2 + extraJoints, {.name = "Arm", .parent = 0});
    const auto skeleton = std::make_shared<pose::Skeleton>(joints);
    m_rig.emplace(skeleton);
    animator.bind(skeleton, {{"one", std::make_shared<Marker>(1, 0, 1, 0)},
                             {"two", std::make_shared<Marker>(2, 0, 2, 2)},
                             {"three", std::make_shared<Marker>(1, 0, 3, 0)},
                             {"arm", std::make_shared<Marker>(1, 1, 5, 0)}});
}

void Stage::run(double seconds)
{
    for (int left = qRound(seconds * 100); left > 0; --left) {
        ++m_steps;
        pose();
    }
}

void Stage::restart()
{
    m_steps = 0;
    pose();
}

void Stage::set(const QString& input, const QString& value)
{
    must(animator.setInput(input, value));
    run(0.01);
}

QString Stage::state(graph::Layer layer) const
{
    const graph::StateId id = machine(layer).current();
    return id == graph::StateId::None ? QString() : machine(layer).graph().state(id).name;
}

QString Stage::input(const QString& name) const
{
    const int index = machine().graph().findInput(name).value();
    return machine().graph().inputs[index].spell(machine().values()[index]);
}

void Stage::pose()
{
    m_rig->rest();
    animator.pose(m_steps / 100.0, *m_rig);
}

} // namespace rigsmith::test
