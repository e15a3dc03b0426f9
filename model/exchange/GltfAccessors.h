#pragma once

#include "model/core/Result.h"

#include <tiny_gltf.h>

#include <span>
#include <vector>

namespace rigsmith::exchange {

/// All the numbers of an accessor of any type and layout, with normalised integers as fractions.
/// Fails where it lies outside its buffer.
Result<std::vector<float>> readAccessor(const tinygltf::Model& gltf, int accessor);

/// Stores `bytes` in the first buffer, and returns the new accessor. The types are tinygltf's constants.
int addAccessor(tinygltf::Model& gltf, std::span<const std::byte> bytes, int componentType, int type,
                int target = 0);

/// As addAccessor, and states the range, which positions and times must have.
int addFloats(tinygltf::Model& gltf, std::span<const float> numbers, int type, int target = 0);

/// A GLB file. `gltf` has at most one buffer.
Result<QByteArray> toGlb(const tinygltf::Model& gltf);

} // namespace rigsmith::exchange
