#pragma once

#include "model/pose/Material.h"

#include <tiny_gltf.h>

#include <map>

namespace rigsmith::exchange {

/// Adds materials to a glTF, with their pictures in its buffer. Each is stored once, however often it is
/// added.
class MaterialWriter {
public:
    explicit MaterialWriter(tinygltf::Model& gltf) : m_gltf(gltf) {}

    /// Returns its number. `material` must outlive the writer.
    int add(const pose::Material& material);

private:
    int addImage(const pose::Image& image);
    int addTexture(const pose::Texture& texture);
    template <class Reference>
    void refer(Reference& reference, const pose::Texture& texture);

    tinygltf::Model& m_gltf;
    std::map<const pose::Material*, int> m_materials;
    std::map<const pose::Image*, int> m_images;
};

} // namespace rigsmith::exchange
