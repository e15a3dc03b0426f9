#pragma once

#include "viewport/Camera.h"
#include "viewport/MeshShape.h"
#include "viewport/Sketch.h"

#include <map>

namespace rigsmith::viewport {

struct BoneShape {
    glm::vec3 head;
    glm::vec3 tip;
    glm::vec3 side; ///< Across the bone, as long as its radius.
    Color color;
};

/// How red each vertex of some meshes is painted, from 0 to 1.
using Redness = std::map<std::shared_ptr<const pose::Mesh>, std::vector<float>>;

/// All that one picture shows, back to front. Making it needs no OpenGL.
struct Frame {
    Camera camera;
    Colors colors;
    Sketch backdrop; ///< In pixels.
    Sketch ground;
    bool hasShadows = false;
    std::vector<BoneShape> bones;
    std::vector<BoneShape> ghosts; ///< See-through.
    std::vector<MeshShape> meshes;
    Redness redness;
    MeshStyle meshStyle = MeshStyle::SeeThrough;
    Sketch guides; ///< Hidden by bones in front.
    Sketch handles;
    Sketch hud; ///< In pixels.
    std::vector<Label> labels;
};

} // namespace rigsmith::viewport
