#pragma once

#include "model/solve/Simulation.h"
#include "tests/support/Fixtures.h"

namespace rigsmith::test {

using Settings = std::initializer_list<std::pair<std::string_view, anvil::Value>>;

/// A skeleton for trying one rule: add bones and modifiers, then simulate. Its first bone is Root.
class TestRig {
public:
    TestRig();

    int bone(const QString& name, int parent, const Transform& world)
    {
        return builder.addBone(name, parent, world);
    }
    /// A bone at `from` that points along `direction`, with a child at its tip. The child is the next number.
    int link(const QString& name, int parent, const Vec3& from, const Vec3& direction, double length = 0.25);
    anvil::Record& modifier(int bone, std::string_view className, Settings settings = {});
    /// Appends an object of the list's own item class.
    static void item(anvil::Record& modifier, std::string_view list, Settings settings);
    anvil::Value to(int bone) const { return builder.linkTo(bone); }

    /// `animate` gets the time and the rig at rest.
    solve::Simulation& start(int frameRate = 60, std::function<void(double, pose::Rig&)> animate = {});
    /// With the root gliding along +X.
    solve::Simulation& startGliding(double speed, int frameRate = 60);
    solve::Simulation& start(Document document, int frameRate = 60,
                             std::function<void(double, pose::Rig&)> animate = {});

    Transform world(const QString& name) const;
    Transform local(const QString& name) const;
    /// Where the bone's +X points.
    Vec3 direction(const QString& name) const { return world(name).rotation * unitX; }
    const solve::Status& status(size_t position = 0) const
    {
        return m_simulation->plan().readings().at(position)->status;
    }

    anvil::SkeletonBuilder builder;
    character::CompanionFinder companions;

private:
    std::optional<Document> m_document;
    std::optional<solve::Simulation> m_simulation;
};

inline anvil::Value vector(double x, double y, double z)
{
    return anvil::Numbers{x, y, z, 0};
}

inline Quat degreesAbout(double degrees, const Vec3& axis)
{
    return glm::angleAxis(glm::radians(degrees), axis);
}

} // namespace rigsmith::test
