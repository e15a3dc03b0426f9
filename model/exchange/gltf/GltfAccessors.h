#pragma once

#include "model/core/Result.h"

#include <tiny_gltf.h>

#include <span>
#include <vector>

namespace rigsmith::exchange {

/// A member of an extension or of `extras`. The null value where there is none, or `object` is no object.
const tinygltf::Value& memberOf(const tinygltf::Value& object, const char* name);
const tinygltf::Value& memberOf(const tinygltf::ExtensionMap& extensions, const char* name);

/// All the numbers of an accessor of any type and layout, with normalised integers as fractions.
/// Fails where it lies outside its buffer.
Result<std::vector<float>> readAccessor(const tinygltf::Model& gltf, int accessor);

/// As readAccessor, for whole numbers.
Result<std::vector<uint32_t>> readIndices(const tinygltf::Model& gltf, int accessor);

/// Empty where there is no such view, or it lies outside its buffer.
std::string_view bytesOfView(const tinygltf::Model& gltf, int view);

/// Stores `bytes` in the first buffer, and returns the new view.
int addView(tinygltf::Model& gltf, std::span<const std::byte> bytes, int target = 0);

/// Stores `bytes` in the first buffer, and returns the new accessor. The types are tinygltf's constants.
int addAccessor(tinygltf::Model& gltf, std::span<const std::byte> bytes, int componentType, int type,
                int target = 0);

/// As addAccessor, and states the range, which positions and times must have.
int addFloats(tinygltf::Model& gltf, std::span<const float> numbers, int type, int target = 0);

/// A GLB file. `gltf` has at most one buffer.
Result<QByteArray> toGlb(const tinygltf::Model& gltf);

} // namespace rigsmith::exchange
