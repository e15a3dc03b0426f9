#include "viewport/Figure.h"

#include <algorithm>

namespace rigsmith::viewport {
namespace {

constexpr double shortestBone = 1e-4;

/// The median distance between joints, which sets the scale of what has no length of its own.
double typicalLength(const Figure& figure)
{
    std::vector<double> lengths;
    for (int i = 0; i < figure.size(); ++i) {
        const int parent = figure.bones[i].parent;
        if (const double length = parent < 0 ? 0 : glm::distance(figure.headOf(i), figure.headOf(parent));
            length > shortestBone)
            lengths.push_back(length);
    }
    if (lengths.empty())
        return 0.2;
    const auto middle = lengths.begin() + std::ssize(lengths) / 2;
    std::ranges::nth_element(lengths, middle);
    return *middle;
}

} // namespace

void shapeBones(Figure& figure)
{
    std::vector<int> childCount(figure.bones.size());
    std::vector<double> bestAlignment(figure.bones.size(), -2);
    for (int i = 0; i < figure.size(); ++i) {
        const int parent = figure.bones[i].parent;
        const Vec3 offset = parent < 0 ? Vec3() : inverse(figure.world[parent]) * figure.headOf(i);
        if (glm::length(offset) < shortestBone)
            continue;
        ++childCount[parent];
        // Of a limb's next joint and a twist helper on the way to it, the further one wins.
        const double alignment = glm::normalize(offset).x + 0.01 * std::min(glm::length(offset), 1.0);
        if (alignment > bestAlignment[parent]) {
            bestAlignment[parent] = alignment;
            figure.bones[parent].tip = offset;
            figure.bones[parent].tipChild = i;
        }
    }

    const double typical = typicalLength(figure);
    for (int i = 0; i < figure.size(); ++i) {
        FigureBone& bone = figure.bones[i];
        if (childCount[i] == 0 || (childCount[i] > 1 && bestAlignment[i] < 0.8)) {
            const double above = bone.parent < 0 ? typical : glm::length(figure.bones[bone.parent].tip);
            const bool continuesChain = bone.parent >= 0 && figure.bones[bone.parent].tipChild == i;
            const double length = continuesChain ? std::min(above * 0.7, std::max(typical, above * 0.2))
                                                 : std::min(above, typical) * 0.6;
            bone.tip = unitX * std::max(length, typical * 0.1);
            bone.tipChild = -1;
        }
        // Thickness grows slower than length, so that fingers are not hairs and thighs not barrels.
        const double length = glm::length(bone.tip);
        bone.radius = std::min(0.17 * length, 0.125 * std::sqrt(std::min(length, 4 * typical) * typical));
    }
}

} // namespace rigsmith::viewport
