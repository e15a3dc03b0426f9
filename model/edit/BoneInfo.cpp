#include "model/edit/BoneInfo.h"

#include "model/anvil/reflex3/Constraints.h"
#include "model/character/Character.h"

namespace rigsmith::edit {

using namespace anvil;
using namespace reflex3;

Numbers blobMatrix(const Transform& transform)
{
    glm::dmat4 m = glm::mat4_cast(transform.rotation);
    m[3] = {transform.position, 1};
    Numbers numbers(16);
    for (int i = 0; i < 16; ++i)
        numbers[i] = m[i % 4][i / 4];
    return withoutNoise(numbers);
}

Numbers matrixFor(const Field& field, const Transform& transform)
{
    const Value value = field.value();
    const Numbers old = std::get<Numbers>(toTransform(value) ? value : neutralValue(FieldType::Matrix44));
    // With no position to go by, XML is taken to be like the toolkit's other matrices.
    const bool isInLastColumn = field.slot() || old[3] != 0 || old[7] != 0 || old[11] != 0;
    const auto at = [&](size_t row, size_t column) {
        return isInLastColumn ? 4 * row + column : 4 * column + row;
    };
    const Numbers plain = blobMatrix(transform);
    Numbers numbers(16);
    for (size_t column = 0; column < 4; ++column) {
        const double scale =
            column == 3 ? 1 : std::hypot(old[at(0, column)], old[at(1, column)], old[at(2, column)]);
        for (size_t row = 0; row < 4; ++row) {
            const double wanted = plain[4 * row + column] * (std::abs(scale - 1) < 1e-4 ? 1 : scale);
            numbers[at(row, column)] =
                std::abs(wanted - old[at(row, column)]) < 1e-6 ? old[at(row, column)] : wanted;
        }
    }
    return numbers;
}

bool isClose(const Transform& a, const Transform& b)
{
    return glm::distance(a.position, b.position) <= 1e-3 &&
           angleBetween(a.rotation, b.rotation) <= glm::radians(0.5);
}

std::vector<Field> localMatricesOf(const Field& info)
{
    std::vector<Field> matrices = info.children();
    std::erase_if(matrices, [](const Field& field) {
        return field.type() != FieldType::Matrix44 ||
               !(field.name() == "InitTransform" ||
                 (field.slot() && field.name().starts_with("LocalMatrix")));
    });
    return matrices;
}

Changes describing(const Field& info, const BoneTable& bones, const Bone& bone)
{
    Changes changes;
    // An add-on's root has its parent and its place on the base.
    if (const Bone* parent = bones.parentOf(bone)) {
        changes.emplace_back(info["ParentBoneID"], uint64_t(parent->hash));
        for (const Field& matrix : localMatricesOf(info))
            changes.emplace_back(matrix, matrixFor(matrix, bone.local));
    }
    return changes;
}

Transform parentBindOf(const Document& document, const Bone& bone)
{
    const auto bones = document.bones();
    const Bone* parent = bones->parentOf(bone);
    const Bone* nearest = nullptr;
    Transform known;
    for (const Constraint& constraint : constraintsOf(document)) {
        const Bone* other = constraint.bone() ? bones->find(*constraint.bone()) : nullptr;
        const auto bind = toTransform(findDeep(constraint.field, "ParentBindMatrix").value());
        if (other && bind && other->parent >= 0 && other->isAncestorOf(bone) &&
            (!nearest || nearest->isAncestorOf(*other))) {
            nearest = other;
            known = *bind;
        }
    }
    if (nearest)
        return known * inverse(bones->parentOf(*nearest)->world) * parent->world;

    // Mesh space has X to the left and its origin on the ground.
    const auto character = character::Character::alone(document);
    const Transform toMesh{unitZ * character.displayLift(), glm::angleAxis(-pi / 2, unitZ)};
    return parent ? toMesh * character.skeleton()->restGlobal()[character.parts().back().jointOf(parent)]
                  : toMesh;
}

} // namespace rigsmith::edit
