#include "model/rigging/Pull.h"

namespace rigsmith::rigging {

std::vector<Vec3> pullsOn(const pose::Skeleton& skeleton, const std::vector<bool>& hasBallJoint)
{
    std::vector<Vec3> pulls(size_t(skeleton.size()));
    std::vector<double> tensions(pulls.size());
    for (int joint = skeleton.size() - 1; joint >= 0; --joint) {
        const Vec3 down = glm::conjugate(skeleton.restGlobal()[joint].rotation) * -unitZ;
        const int next = skeleton.firstChild(joint);
        const bool bearsNext = next >= 0 && hasBallJoint[joint] && hasBallJoint[next];
        const Vec3 borne = bearsNext ? skeleton.restLocal()[next].rotation * unitX * tensions[next] : Vec3();
        tensions[joint] = down.x + borne.x;
        pulls[joint] = down + flattened(borne, unitX);
    }
    return pulls;
}

} // namespace rigsmith::rigging
