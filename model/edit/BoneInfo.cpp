#include "model/edit/BoneInfo.h"

#include "model/anvil/reflex3/Constraints.h"
#include "model/character/Character.h"

#include <glm/gtc/type_ptr.hpp>

namespace rigsmith::edit {

namespace {

using namespace anvil;

/// The numbers of a matrix field, by row and column.
class StoredMatrix {
public:
    explicit StoredMatrix(const Field& field)
    {
        const Value value = field.value();
        m_numbers = std::get<Numbers>(toTransform(value) ? value : neutralValue(FieldType::Matrix44));
        // With no position to go by, XML is taken to be like the toolkit's other matrices.
        m_isByRows = field.slot() || m_numbers[3] != 0 || m_numbers[7] != 0 || m_numbers[11] != 0;
    }

    glm::dmat4 matrix() const
    {
        const glm::dmat4 byColumns = glm::make_mat4(m_numbers.data());
        return m_isByRows ? glm::transpose(byColumns) : byColumns;
    }

    /// A number that is right as it is stays.
    Numbers numbersFor(const glm::dmat4& wanted) const
    {
        const glm::dmat4 laidOut = m_isByRows ? glm::transpose(wanted) : wanted;
        Numbers numbers = withoutNoise({glm::value_ptr(laidOut), glm::value_ptr(laidOut) + 16});
        for (size_t i = 0; i < numbers.size(); ++i) {
            if (std::abs(numbers[i] - m_numbers[i]) < 1e-6)
                numbers[i] = m_numbers[i];
        }
        return numbers;
    }

private:
    Numbers m_numbers;
    bool m_isByRows;
};

glm::dmat4 matrixOf(const Transform& transform)
{
    glm::dmat4 matrix = glm::mat4_cast(transform.rotation);
    matrix[3] = {transform.position, 1};
    return matrix;
}

std::vector<Field> matricesIn(const Field& info, std::initializer_list<std::string_view> names)
{
    std::vector<Field> matrices;
    for (const std::string_view name : names) {
        if (const Field matrix = info[name]; matrix.type() == FieldType::Matrix44)
            matrices.push_back(matrix);
    }
    return matrices;
}

std::vector<Field> bindMatricesIn(const Field& info)
{
    return matricesIn(info, {"InitTransform", "LocalMatrix2"});
}

std::vector<Field> swingMatricesIn(const Field& info)
{
    return matricesIn(info, {"LocalMatrix4", "LocalMatrix5"});
}

/// What one of the bind matrices of `info` should hold for `bone`.
Transform bindFor(const Field& info, const Field& matrix, const Bone& bone, const Bone& parent)
{
    const auto stored = toTransform(matrix.value());
    const bool mayBeTurned =
        stored && info.slot() && info.document().blob()->format == Blob::Format::Breakpoint &&
        info[key::boneName].hash() == bone.hash && info["ParentBoneID"].hash() == parent.hash;
    return {bone.local.position, mayBeTurned ? stored->rotation : bone.local.rotation};
}

/// By the record of the lowest bone above, or else by the first of any bone.
std::optional<Transform> parentBindFromRecords(const Document& document, const Bone& bone)
{
    const auto bones = document.bones();
    if (bone.parent < 0)
        return std::nullopt;
    const Bone* nearest = nullptr;
    std::optional<Transform> found;
    for (const reflex3::Constraint& constraint : reflex3::constraintsOf(document)) {
        const auto bind = toTransform(constraint.parentBind().value());
        const Bone* other = bind ? bones->find(*constraint.bone()) : nullptr;
        if (!other || other->parent < 0)
            continue;
        const bool isNearer = other->isAncestorOf(bone) && (!nearest || nearest->isAncestorOf(*other));
        if (isNearer)
            nearest = other;
        if (isNearer || !found)
            found = *bind * inverse(bones->parentOf(*other)->world) * bones->parentOf(bone)->world;
    }
    return found;
}

} // namespace

Numbers blobMatrix(const Transform& transform)
{
    const glm::dmat4 byRows = glm::transpose(matrixOf(transform));
    return withoutNoise({glm::value_ptr(byRows), glm::value_ptr(byRows) + 16});
}

Numbers matrixFor(const Field& field, const Transform& transform)
{
    const StoredMatrix stored(field);
    glm::dmat4 wanted = matrixOf(transform);
    for (int column = 0; column < 3; ++column) {
        if (const double scale = glm::length(Vec3(stored.matrix()[column])); std::abs(scale - 1) > 1e-4)
            wanted[column] *= scale;
    }
    return stored.numbersFor(wanted);
}

Numbers movedMatrix(const Field& field, const Transform& motion)
{
    const StoredMatrix stored(field);
    return stored.numbersFor(matrixOf(motion) * stored.matrix());
}

bool isClose(const Transform& a, const Transform& b)
{
    return glm::distance(a.position, b.position) <= 1e-3 &&
           angleBetween(a.rotation, b.rotation) <= glm::radians(0.5);
}

bool isOutdated(const Field& info, const BoneTable& bones, const Bone& bone)
{
    // An add-on's root has its parent and its place on the base.
    const Bone* parent = bones.parentOf(bone);
    if (!parent)
        return false;
    if (const Field stored = info["ParentBoneID"]; stored && stored.hash() != parent->hash)
        return true;
    return std::ranges::any_of(bindMatricesIn(info), [&](const Field& matrix) {
        const auto stored = toTransform(matrix.value());
        return !stored || !isClose(*stored, bindFor(info, matrix, bone, *parent));
    });
}

Changes describing(const Field& info, const BoneTable& bones, const Bone& bone)
{
    const Bone* parent = bones.parentOf(bone);
    if (!parent)
        return {};
    Changes changes{{info["ParentBoneID"], uint64_t(parent->hash)}};
    for (const Field& matrix : bindMatricesIn(info))
        changes.emplace_back(matrix, matrixFor(matrix, bindFor(info, matrix, bone, *parent)));

    const Field first = info["InitTransform"];
    const Transform bind = bindFor(info, first, bone, *parent);
    const auto oldBind = toTransform(first.value());
    for (const Field& matrix : swingMatricesIn(info))
        changes.emplace_back(matrix, oldBind ? movedMatrix(matrix, bind * inverse(*oldBind))
                                             : matrixFor(matrix, bind));
    return changes;
}

Changes following(const Field& info, const BoneTable& bones, const Bone& bone, const Transform& from)
{
    const Bone* parent = bones.parentOf(bone);
    if (!parent)
        return {};
    Changes changes{{info["ParentBoneID"], uint64_t(parent->hash)}};
    for (const auto& matrices : {bindMatricesIn(info), swingMatricesIn(info)}) {
        for (const Field& matrix : matrices)
            changes.emplace_back(matrix, movedMatrix(matrix, bone.local * inverse(from)));
    }
    return changes;
}

Changes placingSwingFrame(const Field& info, const Transform& frame)
{
    Changes changes;
    const Transform bind = toTransform(info["InitTransform"].value()).value_or(Transform{});
    for (const Field& matrix : swingMatricesIn(info))
        changes.emplace_back(matrix, matrixFor(matrix, bind * frame));
    return changes;
}

Transform parentBindIn(const character::Character& character, int joint)
{
    // Mesh space has X to the left and its origin on the ground.
    const Transform toMesh{unitZ * character.displayLift(), glm::angleAxis(-pi / 2, unitZ)};
    const int parent = character.skeleton()->parent(joint);
    return parent < 0 ? toMesh : toMesh * character.skeleton()->restGlobal()[parent];
}

ParentBind parentBindOf(const Document& document, const Bone& bone, const character::Cast& cast)
{
    if (const auto known = cast.hasBase() ? std::nullopt : parentBindFromRecords(document, bone))
        return {*known};
    const auto character = cast.characterWith(document);
    const bool isBareAddOn = !cast.hasBase() && document.isCustom();
    return {parentBindIn(character, character.partOf(document)->jointOf(&bone)), isBareAddOn};
}

} // namespace rigsmith::edit
