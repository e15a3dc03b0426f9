#pragma once

#include "model/exchange/reading/NodeTree.h"
#include "model/pose/Clip.h"

namespace rigsmith::exchange {

/// The keys of one property of one node, with straight lines between them.
struct Track {
    enum class Property : uint8_t { Position, Rotation, Scale };

    int node = 0;
    Property property = Property::Position;
    std::vector<double> times;     ///< Seconds from the clip's start, never falling. There is at least one.
    std::vector<glm::vec4> values; ///< One a time: x, y, z, and for a rotation w.
};

/// A clip as its file has it, which is far quicker to read than to sample.
struct KeyedClip {
    QString name;
    std::vector<Track> tracks;
    bool movesOtherThings = false; ///< It also has keys for what no track can hold, such as shape keys.
};

/// 0, and every moment at which some track has a key.
std::vector<double> keyTimesOf(const KeyedClip& clip);

/// A keyframe for each key time. Scale, and the nodes between joints, are baked into the joints.
/// `unit` and then `upright` lead from the nodes' space to the skeleton's.
pose::Clip sampleClip(const KeyedClip& keyed, std::vector<TreeNode> nodes, double unit, const Quat& upright,
                      const std::shared_ptr<const pose::Skeleton>& skeleton);

} // namespace rigsmith::exchange
