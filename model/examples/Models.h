#pragma once

#include "model/examples/Examples.h"

// The examples' meshes. Each set is modelled on a skeleton that stands on the ground.
namespace rigsmith::examples {

std::vector<ModelFile> wandererModels();
std::vector<ModelFile> swordModels();
std::vector<ModelFile> houndModels();
std::vector<ModelFile> showcaseModels();
/// A body, and then a skirt that follows only the hips.
std::vector<ModelFile> dressModels();
/// A character with bones, names and proportions of her own, and weighted chains without physics.
std::vector<ModelFile> portModels();

/// "Tail_01", "Tail_02" and so on.
QStringList numbered(const QString& stem, int count);
/// Of a base and its add-ons.
std::shared_ptr<const pose::Skeleton> skeletonOf(std::initializer_list<anvil::Document> files);

} // namespace rigsmith::examples
