#pragma once

#include "model/pose/Mesh.h"

namespace rigsmith::mesh {

/// One vertex's weights while they are being mixed: any number, and each joint once.
class WeightSum {
public:
    void add(int joint, double weight);
    void add(const pose::Influences& influences, double share);

    /// The heaviest four, or fewer, which sum to 1 unless there are none. Each gives up as much as the next
    /// had, so that a joint fades out across the mesh instead of dropping out between two vertices.
    pose::Influences heaviest(size_t count = 4) const;
    size_t size() const { return m_weights.size(); }

private:
    std::vector<std::pair<int, double>> m_weights;
};

/// The sum of the weights on the joints that are marked. A joint past the end of `marks` is not.
float weightOn(const pose::Influences& influences, const std::vector<bool>& marks);

} // namespace rigsmith::mesh
