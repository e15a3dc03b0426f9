#include "tests/support/TestRig.h"

namespace rigsmith::test {
namespace {

using namespace anvil;

class Scripted final : public pose::Animator {
public:
    explicit Scripted(std::function<void(double, pose::Rig&)> script) : m_script(std::move(script)) {}
    void pose(double time, pose::Rig& rig) override { m_script(time, rig); }

private:
    std::function<void(double, pose::Rig&)> m_script;
};

void fill(Record& record, Settings settings)
{
    for (const auto& [name, value] : settings) {
        if (!record.find(name))
            throw std::runtime_error(record.typeName + " has no " + std::string(name));
        record.set(name, value);
    }
}

} // namespace

TestRig::TestRig() : builder(ObjectId{1000}, FieldSet::Unity)
{
    builder.addBone("Root", -1, {});
}

int TestRig::link(const QString& name, int parent, const Vec3& from, const Vec3& direction, double length)
{
    const Transform world{from, shortestArc(unitX, glm::normalize(direction))};
    const int added = bone(name, parent, world);
    bone(name + "Tip", added, world * Transform{unitX * length});
    return added;
}

Record& TestRig::modifier(int bone, std::string_view className, Settings settings)
{
    Record& added = builder.addModifier(bone, className);
    fill(added, settings);
    return added;
}

void TestRig::item(Record& modifier, std::string_view list, Settings settings)
{
    Record& items = *modifier.find(list);
    fill(items.children.emplace_back(makeItem(*items.info, FieldSet::Unity)), settings);
}

solve::Simulation& TestRig::start(Document document, int frameRate,
                                  std::function<void(double, pose::Rig&)> animate)
{
    m_document = std::move(document);
    solve::Plan plan(character::Character::alone(*m_document), profileOf(Game::Odyssey), companions);
    m_simulation.emplace(std::move(plan), animate ? std::make_shared<Scripted>(std::move(animate)) : nullptr);
    m_simulation->setFrameRate(frameRate);
    return *m_simulation;
}

solve::Simulation& TestRig::start(int frameRate, std::function<void(double, pose::Rig&)> animate)
{
    return start(builder.build(Dialect::Schema), frameRate, std::move(animate));
}

solve::Simulation& TestRig::startGliding(double speed, int frameRate)
{
    return start(frameRate,
                 [speed](double time, pose::Rig& rig) { rig.setPlacement({unitX * (speed * time)}); });
}

Transform TestRig::world(const QString& name) const
{
    return m_simulation->rig().world()[m_simulation->rig().skeleton().find(name)];
}

Transform TestRig::local(const QString& name) const
{
    return m_simulation->rig().local()[m_simulation->rig().skeleton().find(name)];
}

} // namespace rigsmith::test
