#pragma once

#include "model/graph/Animator.h"
#include "model/graph/Compile.h"
#include "model/graph/GraphXml.h"
#include "tests/support/Fixtures.h"

namespace rigsmith::test {

/// A graph whose inputs, from the highest priority, are Signal (none, go), Action (a, b, c; a by default),
/// Speed, Item (rifle, pistol) and Count; the last two have one priority. `more` goes under the root.
QString graphText(const QString& states, const QString& links = {}, const QString& more = {});
/// `criteria`, `details` and `attributes` are XML for SelectWhen, NodeDetails and the state itself.
QString stateText(const QString& id, const QString& criteria = {}, const QString& animation = {},
                  const QString& details = {}, const QString& attributes = {}, const QString& children = {});
QString hubText(const QString& id, const QString& attributes = {});
QString linkText(const QString& from, const QString& to, const QString& attributes = {});
/// The criterion that Action is `key`.
QString onAction(const QString& key);

xml::Document graphFrom(const QString& text);
std::shared_ptr<const graph::Graph> compiled(const QString& text);
QString messagesOf(const std::vector<graph::Problem>& problems);

/// An animator on a skeleton of two joints, stepped at 100 Hz. Its clips show what plays: each sets one
/// joint's X to a mark of its own and its Y to the clip's time.
///
///     clip    seconds  joint  mark  metres a second
///     one        1       0      1         0
///     two        2       0      2         2
///     three      1       0      3         0
///     arm        1       1      5         0
class Stage {
public:
    explicit Stage(const QString& text, uint32_t seed = 1);

    /// A new skeleton, with so many more joints.
    void rebind(int extraJoints);
    void run(double seconds);
    void restart();
    /// Sets an input and runs one step, in which the graph reacts.
    void set(const QString& input, const QString& value);

    const graph::Machine& machine(graph::Layer layer = graph::Layer::FullBody) const
    {
        return *animator.machine(layer);
    }
    QString state(graph::Layer layer = graph::Layer::FullBody) const;
    QString input(const QString& name) const;
    const pose::Rig& rig() const { return *m_rig; }
    double mark(int joint = 0) const { return m_rig->local()[joint].position.x; }
    double clipTime() const { return m_rig->local()[0].position.y; }

    graph::Animator animator;

private:
    void pose();

    std::optional<pose::Rig> m_rig;
    int m_steps = 0;
};

} // namespace rigsmith::test
