#include "model/porting/FindChains.h"

#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/porting/ChainPlace.h"
#include "model/porting/LooseJoints.h"

#include <algorithm>

namespace rigsmith::porting {
namespace {

using pose::Skeleton;

/// In torsos, which makes it 2 mm on a person. A shorter link has no direction to speak of.
constexpr double shortestLink = 0.004;
constexpr double leastFriction = 0.2;
constexpr double greatestFriction = 6;

FoundLink linkOf(const exchange::SwingingJoint* source)
{
    if (!source)
        return {};
    FoundLink link{.radius = source->radius};
    if (source->limit)
        link.cone = std::min(glm::degrees(std::max(source->limit->about, source->limit->aside)), 90.0);
    // A spring at a steady speed leans by drag / (stiffness + gravity), and a joint by friction / 9.81.
    if (const auto& forces = source->forces)
        link.friction =
            9.81 * forces->drag / std::max(forces->stiffness + glm::length(forces->gravity), 1e-3);
    else if (const auto& damping = source->damping)
        link.friction = -std::log(1 - std::clamp((damping->linear + damping->angular) / 2, 0.0, 0.999));
    if (link.friction)
        link.friction = std::clamp(*link.friction, leastFriction, greatestFriction);
    return link;
}

/// What the source damps much is a little calmer than the middle, and what it hardly damps a little livelier.
double livelinessOf(const FoundChain& chain)
{
    double sum = 0;
    for (const FoundLink& link : chain.links)
        sum += link.friction ? std::lerp(0.65, 0.35, *link.friction / greatestFriction) : 0.5;
    return std::round(20 * sum / double(chain.links.size())) / 20;
}

/// Cuts the loose joints into runs.
class RunFinder {
public:
    RunFinder(const Skeleton& skeleton, std::span<const LooseJoint> joints, double torso)
        : m_skeleton(skeleton), m_joints(joints), m_shortest(shortestLink * torso), m_next(joints.size(), -1)
    {
        std::vector<double> reach(joints.size());
        for (int joint = skeleton.size() - 1; joint >= 0; --joint) {
            const int above = joints[joint].looseAbove;
            if (!joints[joint].isLoose || above < 0)
                continue;
            if (const double length = reach[joint] + glm::distance(at(joint), at(above));
                length >= reach[above]) {
                reach[above] = length;
                m_next[above] = joint;
            }
        }
    }

    std::vector<FoundChain> runs() const
    {
        std::vector<FoundChain> chains;
        std::vector<int> chainOf(m_joints.size(), -1);
        for (int top = 0; top < m_skeleton.size(); ++top) {
            if (!m_joints[top].isLoose || chainOf[top] >= 0)
                continue;
            const int above = m_joints[top].looseAbove;
            FoundChain chain{.name = m_skeleton.name(top),
                             .parent = m_skeleton.parent(top),
                             .branchOf = above < 0 ? -1 : chainOf[above],
                             .isFromPhysics = m_joints[top].physics != nullptr};
            int last = top;
            for (int joint = top; joint >= 0; joint = m_next[joint]) {
                chainOf[joint] = int(chains.size());
                last = joint;
                if (chain.joints.empty() || isApart(at(joint), chain.joints.back())) {
                    chain.joints.push_back(joint);
                    chain.links.push_back(linkOf(m_joints[joint].physics));
                }
            }
            chain.tip = tipOf(chain, last);
            chains.push_back(std::move(chain));
        }
        return chains;
    }

private:
    Vec3 at(int joint) const { return m_skeleton.restGlobal()[joint].position; }
    bool isApart(const Vec3& point, int joint) const { return glm::distance(point, at(joint)) > m_shortest; }

    /// `last` is the end of the run, which may have been passed over for lying on the chain's last joint.
    Vec3 tipOf(const FoundChain& chain, int last) const
    {
        const int end = chain.joints.back();
        std::vector<Vec3> choices;
        if (const exchange::SwingingJoint* physics = m_joints[last].physics)
            choices.push_back(m_skeleton.restGlobal()[last] * physics->tail);
        if (const int child = m_skeleton.firstChild(last); child >= 0)
            choices.push_back(at(child));
        // The middle of what a link moves is about the middle of the link.
        if (const LooseJoint& joint = m_joints[end]; joint.weightBelow > 0)
            choices.push_back(2.0 * joint.momentBelow / joint.weightBelow - at(end));
        if (chain.joints.size() > 1)
            choices.push_back(2.0 * at(end) - at(chain.joints[chain.joints.size() - 2]));
        const auto found =
            std::ranges::find_if(choices, [&](const Vec3& point) { return isApart(point, end); });
        return found != choices.end() ? *found : at(end) - 25 * m_shortest * unitZ;
    }

    const Skeleton& m_skeleton;
    std::span<const LooseJoint> m_joints;
    double m_shortest;
    std::vector<int> m_next; ///< For each loose joint, the one below it on its longest branch.
};

/// By its own joints' names, then by those that it hangs on, and then by its spring's.
std::optional<ChainKind> namedKindOf(const Skeleton& skeleton, const FoundChain& chain, const LooseJoint& top)
{
    QStringList names{chain.name, skeleton.name(chain.joints.back())};
    for (int joint = chain.parent; joint >= 0 && joint != chain.anchor && names.size() < 10;
         joint = skeleton.parent(joint))
        names.append(skeleton.name(joint));
    if (top.spring)
        names.append(top.spring->name);
    for (const QString& name : names) {
        if (const auto kind = chainKindNamedBy(name))
            return kind;
    }
    return std::nullopt;
}

void describe(std::vector<FoundChain>& chains, const exchange::Model& model,
              std::span<const LooseJoint> joints, const ChainPlace& place)
{
    QHash<int, int> counts;
    for (FoundChain& chain : chains) {
        chain.anchor = chain.branchOf < 0 ? place.anchorOf(chain) : chains[chain.branchOf].anchor;
        ++counts[chain.anchor];
    }
    for (FoundChain& chain : chains) {
        const LooseJoint& top = joints[chain.joints.front()];
        const FoundChain* trunk = chain.branchOf < 0 ? nullptr : &chains[chain.branchOf];
        const auto named = namedKindOf(*model.skeleton, chain, top);
        chain.kind = trunk && !named ? trunk->kind : place.kindOf(chain, named, counts[chain.anchor]);
        chain.liveliness = livelinessOf(chain);
        QString reason;
        if (top.weightBelow == 0)
            reason = Text::tr("It moves no vertex.");
        else if (!chain.isFromPhysics && !model.physics.springs.empty())
            reason = Text::tr("The model's own physics leave it still.");
        else if (!chain.isFromPhysics && !named && !(trunk ? trunk->isOn : place.looksLoose(chain)))
            reason = Text::tr("Neither its name nor its shape is that of something loose.");
        chain.isOn = reason.isEmpty();
        chain.remark = chain.isOn && !named ? Text::tr("Its kind was guessed from where it hangs.") : reason;
    }
}

/// Whether `chain` is carried by `other`, through branches and through the followers set so far.
bool isCarriedBy(std::span<const FoundChain> chains, int chain, int other)
{
    while (chain >= 0 && chain != other)
        chain = chains[chain].follows >= 0 ? chains[chain].follows : chains[chain].branchOf;
    return chain >= 0;
}

void choose(FoundChains& found, const ChainChoices& choices)
{
    std::vector<FoundChain>& chains = found.chains;
    QHash<QString, int> numbers;
    for (int i = 0; i < std::ssize(chains); ++i) {
        FoundChain& chain = chains[i];
        numbers.insert(chain.name, i);
        const ChainChoice choice = choices.value(chain.name);
        chain.isOn = choice.isOn.value_or(chain.isOn) && choice.follows.isEmpty();
        chain.kind = choice.kind.value_or(chain.kind);
        chain.liveliness = std::clamp(choice.liveliness.value_or(chain.liveliness), 0.0, 1.0);
    }
    QStringList missing;
    for (const auto& [name, choice] : choices.asKeyValueRange()) {
        const int chain = numbers.value(name, -1);
        const int leader = numbers.value(choice.follows, -1);
        if (chain < 0)
            missing.append(name);
        else if (leader >= 0 && chains[leader].isOn && !isCarriedBy(chains, leader, chain))
            chains[chain].follows = leader;
        else if (!choice.follows.isEmpty())
            found.notes.append(Text::tr("%1 stays still, since %2 is no swinging chain that it could follow.")
                                   .arg(name, choice.follows));
    }
    if (!missing.isEmpty())
        found.notes.append(Text::tr("Settings were made for chains that the model no longer has: %1.")
                               .arg(exchange::shortList(missing)));
}

std::vector<Vec3> pointsOf(const Skeleton& skeleton, const FoundChain& chain)
{
    std::vector<Vec3> points{chain.tip};
    points.reserve(chain.joints.size() + 1);
    for (const int joint : chain.joints)
        points.push_back(skeleton.restGlobal()[joint].position);
    return points;
}

} // namespace

FoundChains findChains(const exchange::Model& model, const pose::BoneMap& map, const ChainChoices& choices)
{
    FoundChains found;
    const ChainPlace place(*model.skeleton, map);
    const std::vector<LooseJoint> joints = looseJointsOf(model, map, found.notes);
    found.chains = RunFinder(*model.skeleton, joints, place.torso()).runs();
    describe(found.chains, model, joints, place);
    choose(found, choices);
    return found;
}

int nearestSwinging(const Skeleton& skeleton, std::span<const FoundChain> chains, int chain)
{
    const std::vector<Vec3> own = pointsOf(skeleton, chains[chain]);
    int best = -1;
    double least = std::numeric_limits<double>::max();
    for (int other = 0; other < std::ssize(chains); ++other) {
        if (!chains[other].isOn || isCarriedBy(chains, other, chain))
            continue;
        const std::vector<Vec3> points = pointsOf(skeleton, chains[other]);
        double sum = 0;
        for (const Vec3& point : own) {
            const auto distance = [&](const Vec3& each) { return glm::distance(point, each); };
            sum += distance(std::ranges::min(points, {}, distance));
        }
        if (sum < least) {
            best = other;
            least = sum;
        }
    }
    return best;
}

} // namespace rigsmith::porting
