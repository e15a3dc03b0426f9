#include "model/pose/Figure.h"

namespace rigsmith::pose {

std::vector<int> Figure::children(int joint) const
{
    std::vector<int> joints;
    for (int child = joint + 1; child < m_skeleton.subtreeEnd(joint); child = m_skeleton.subtreeEnd(child))
        joints.push_back(child);
    return joints;
}

bool Figure::forks(int joint) const
{
    return m_skeleton.firstChild(joint) >= 0 &&
           m_skeleton.subtreeEnd(joint + 1) < m_skeleton.subtreeEnd(joint);
}

int Figure::fork(int a, int b) const
{
    while (a >= 0 && !m_skeleton.isInSubtree(b, a))
        a = m_skeleton.parent(a);
    return a;
}

std::vector<int> Figure::between(int top, int bottom) const
{
    std::vector<int> joints;
    for (int joint = m_skeleton.parent(bottom); joint > top; joint = m_skeleton.parent(joint))
        joints.push_back(joint);
    std::ranges::reverse(joints);
    return joints;
}

int Figure::tipOf(int joint) const
{
    int tip = joint;
    for (int below = joint + 1; below < m_skeleton.subtreeEnd(joint); ++below) {
        if (distance(joint, below) > distance(joint, tip))
            tip = below;
    }
    return tip;
}

const NameHint& Figure::hint(int joint) const
{
    if (!m_hints.contains(joint))
        m_hints.emplace(joint, hintOf(m_skeleton.name(joint)));
    return m_hints.at(joint);
}

double Figure::nameCost(int joint, Part part) const
{
    if (hint(joint).suggests(part))
        return -1;
    return hint(joint).speaksAgainst(part) ? 1 : 0;
}

} // namespace rigsmith::pose
