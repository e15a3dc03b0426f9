#include "model/exchange/gltf/PrimitiveWriter.h"

#include "model/exchange/gltf/GltfAccessors.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

template <class Vector>
int addAttribute(tinygltf::Model& gltf, const std::vector<Vector>& items)
{
    // tinygltf numbers the types of vector by their lengths.
    static_assert(TINYGLTF_TYPE_VEC2 == 2 && TINYGLTF_TYPE_VEC3 == 3 && TINYGLTF_TYPE_VEC4 == 4);
    return addFloats(gltf, {&items.data()->x, items.size() * Vector::length()}, Vector::length(),
                     TINYGLTF_TARGET_ARRAY_BUFFER);
}

/// glTF demands each UV set that a texture refers to, even of a mesh that came without.
size_t uvSetsNeededBy(const pose::Mesh& mesh)
{
    size_t count = mesh.uvSets.size();
    for (size_t role = 0; mesh.material && role < mesh.material->textures.size(); ++role) {
        if (const pose::Texture& texture = mesh.material->textures[role]; texture.image)
            count = std::max(count, size_t(texture.mapping.uvSet) + 1);
    }
    return count;
}

} // namespace

tinygltf::Primitive addPrimitive(tinygltf::Model& gltf, const pose::Mesh& mesh)
{
    tinygltf::Primitive primitive;
    auto& attributes = primitive.attributes;
    primitive.mode = TINYGLTF_MODE_TRIANGLES;
    attributes["POSITION"] = addAttribute(gltf, mesh.positions);
    attributes["NORMAL"] = addAttribute(gltf, mesh.normals);
    if (!mesh.tangents.empty())
        attributes["TANGENT"] = addAttribute(gltf, mesh.tangents);
    for (size_t set = 0; set < uvSetsNeededBy(mesh); ++set)
        attributes["TEXCOORD_" + std::to_string(set)] =
            addAttribute(gltf, set < mesh.uvSets.size() ? mesh.uvSets[set]
                                                        : std::vector<glm::vec2>(mesh.positions.size()));
    for (size_t set = 0; set < mesh.colorSets.size(); ++set) {
        std::vector<glm::vec4> colors = mesh.colorSets[set];
        // glTF allows the first set no other range.
        for (glm::vec4& color : colors)
            color = set == 0 ? glm::clamp(color, 0.0F, 1.0F) : color;
        attributes["COLOR_" + std::to_string(set)] = addAttribute(gltf, colors);
    }

    std::vector<uint16_t> joints;
    std::vector<glm::vec4> weights;
    for (const pose::Influences& vertex : mesh.influences) {
        joints.insert(joints.end(), vertex.joints.begin(), vertex.joints.end());
        weights.emplace_back(vertex.weights[0], vertex.weights[1], vertex.weights[2], vertex.weights[3]);
    }
    attributes["JOINTS_0"] =
        addAccessor(gltf, std::as_bytes(std::span(joints)), TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT,
                    TINYGLTF_TYPE_VEC4, TINYGLTF_TARGET_ARRAY_BUFFER);
    attributes["WEIGHTS_0"] = addAttribute(gltf, weights);
    primitive.indices =
        addAccessor(gltf, std::as_bytes(std::span(mesh.indices)), TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT,
                    TINYGLTF_TYPE_SCALAR, TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER);
    return primitive;
}

} // namespace rigsmith::exchange
